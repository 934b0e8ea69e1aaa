import type { ComponentProps, ReactNode } from "react";

const FIELD =
  "min-w-0 rounded-md border border-line-strong/60 bg-page text-ink text-sm -outline-offset-1 placeholder:text-muted pointer-coarse:text-base";

/** What is typed here is code, which a phone must not correct. */
const VERBATIM = { spellCheck: false, autoCapitalize: "off", autoCorrect: "off", autoComplete: "off" } as const;

export function Input({ className = "", ...props }: ComponentProps<"input">): ReactNode {
  return <input {...VERBATIM} {...props} className={`${FIELD} h-8 px-2.5 ${className}`} />;
}

export function TextArea({ className = "", ...props }: ComponentProps<"textarea">): ReactNode {
  return <textarea {...VERBATIM} {...props} className={`${FIELD} px-2.5 py-1.5 ${className}`} />;
}

export function Select({ className = "", ...props }: ComponentProps<"select">): ReactNode {
  return <select {...props} className={`${FIELD} h-8 cursor-pointer px-1.5 ${className}`} />;
}

export function Checkbox({ children, className = "", ...props }: ComponentProps<"input">): ReactNode {
  return (
    <label className={`inline-flex min-h-6 cursor-pointer items-center gap-2 text-sm ${className}`}>
      <input type="checkbox" {...props} className="size-4 accent-accent" />
      {children}
    </label>
  );
}
