const VARIANTS = {
  primary: "bg-accent text-on-accent hover:bg-accent-hover",
  secondary: "border border-line bg-raised text-ink shadow-xs hover:bg-sunken",
  ghost: "text-muted hover:bg-sunken hover:text-ink",
  danger: "text-bad hover:bg-bad-soft",
};

const SIZES = {
  sm: "h-7 gap-1.5 rounded-md px-2 text-xs [&_svg]:size-3.5",
  md: "h-8 gap-1.5 rounded-md px-3 text-sm [&_svg]:size-4",
  lg: "h-11 gap-2 rounded-lg px-5 text-base [&_svg]:size-4.5",
  icon: "size-7 rounded-md [&_svg]:size-4",
};

export type ButtonLook = { variant?: keyof typeof VARIANTS; size?: keyof typeof SIZES; className?: string };

/** Apart from `Button`, so that links and the buttons of the prose look the same without loading React Aria. */
export function buttonStyle({ variant = "secondary", size = "md", className = "" }: ButtonLook = {}): string {
  const shared = "inline-flex shrink-0 items-center justify-center whitespace-nowrap font-medium transition-colors";
  return `${shared} disabled:pointer-events-none disabled:opacity-45 ${VARIANTS[variant]} ${SIZES[size]} ${className}`;
}
