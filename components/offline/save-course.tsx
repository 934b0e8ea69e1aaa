"use client";

import { CircleCheck, Download } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { useStore } from "zustand";
import { buttonStyle } from "@/components/ui/button-style";
import { findOfflineState, type OfflineState, offlineStore, saveCourse } from "./offline-store";

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}

function describe({ phase, size, error }: OfflineState): string {
  if (error) return error;
  if (phase === "unavailable")
    return "This browser cannot save the site here. That takes HTTPS, outside a private window.";
  if (phase === "current") return "The whole course is saved, and works without a connection.";
  if (phase === "saving") return "Saving the course…";
  const sizes = size ? `${megabytes(size.downloadBytes)} to download, ${megabytes(size.bytes)} on this device.` : "";
  return `${phase === "older" ? "Your saved copy is of an earlier version." : "Both languages, every page."} ${sizes}`;
}

export function SaveCourse(): ReactNode {
  const state = useStore(offlineStore);
  useEffect(() => void findOfflineState(), []);
  const { phase, size, savedBytes } = state;
  const Icon = phase === "current" ? CircleCheck : Download;
  return (
    <div className="flex min-h-9 flex-wrap items-center gap-x-3 gap-y-2 text-sm">
      <button
        type="button"
        className={buttonStyle({ variant: "secondary" })}
        disabled={phase === "unknown" || phase === "unavailable"}
        onClick={saveCourse}
      >
        <Icon aria-hidden className="size-4" />
        Save the course for offline use
      </button>
      <p role="status" className={state.error ? "text-bad" : "text-muted"}>
        {describe(state)}
      </p>
      {phase === "saving" && <progress aria-label="Saved so far" value={savedBytes} max={size?.downloadBytes} />}
    </div>
  );
}
