import type { ReactNode } from "react";
import { Spinner } from "@/components/ui/feedback";
import { useInspectorState } from "../context";
import { byteSize } from "../parts/format";

export function Waiting(): ReactNode {
  const status = useInspectorState((state) => state.serverStatus);
  const text = {
    idle: "Starting the server…",
    failed: "Starting the server again…",
    starting: "Starting the server…",
    downloading: "Downloading the server. You can read and type meanwhile.",
    ready: "Waiting for the response…",
  }[status.phase];
  return (
    <div className="grid gap-2 px-3 py-1 text-muted starting:opacity-0 transition-opacity delay-150">
      <p className="flex items-center gap-2">
        <Spinner /> {text}
      </p>
      {status.phase === "downloading" && (
        <div className="flex items-center gap-3 text-xs tabular-nums">
          <progress
            aria-label="Download of the server"
            value={status.loadedBytes}
            max={status.totalBytes}
            className="h-1.5 max-w-56 flex-1 appearance-none overflow-hidden rounded-full bg-sunken [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-sunken [&::-webkit-progress-value]:bg-accent"
          />
          {byteSize(status.loadedBytes)} of {byteSize(status.totalBytes)}
        </div>
      )}
    </div>
  );
}
