/** Where the panes stand side by side. `workbench.css` and the theme's `split` breakpoint have the same width. */
export const WIDE_SCREEN = "(width >= 56rem)";
