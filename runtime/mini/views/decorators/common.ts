import { makeDecorator, type ViewDecorator } from "./make-decorator";

/** Keeps `APPEND_SLASH` from redirecting to this view. */
export const noAppendSlash: ViewDecorator = makeDecorator("no_append_slash", ({ proceed }) => proceed(), {
  shouldAppendSlash: false,
});
