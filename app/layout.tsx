import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { KeepOffline } from "@/components/offline/keep-offline";
import { PreferencesScript } from "@/components/site/preferences-script";
import { inter, jetbrainsMono } from "./fonts";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Roundtrip: learn Django's views by sending them requests", template: "%s · Roundtrip" },
  description:
    "An interactive tutorial on Django's view layer. Edit a view, send it a request and see the whole round trip, in your browser.",
};

export const viewport: Viewport = { interactiveWidget: "resizes-content" };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html
      lang="en"
      data-language="typescript"
      className={`${inter.variable} ${jetbrainsMono.variable}`}
      suppressHydrationWarning
    >
      <head>
        <PreferencesScript />
      </head>
      <body>
        <a
          href="#content"
          className="fixed top-2 left-2 z-50 -translate-y-16 rounded-md bg-accent px-3 py-1.5 font-medium text-md text-on-accent focus:translate-y-0"
        >
          Skip to the content
        </a>
        {children}
        <KeepOffline />
      </body>
    </html>
  );
}
