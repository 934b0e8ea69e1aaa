import { responseDecorator, type ViewDecorator } from "./make-decorator";

/** Forbids every page to show this view in a frame. */
export const xframeOptionsDeny: ViewDecorator = responseDecorator("xframe_options_deny", (response) =>
  response.setdefault("X-Frame-Options", "DENY"),
);

/** Lets only the site's own pages show this view in a frame. */
export const xframeOptionsSameorigin: ViewDecorator = responseDecorator("xframe_options_sameorigin", (response) =>
  response.setdefault("X-Frame-Options", "SAMEORIGIN"),
);

/** Keeps the middleware from adding `X-Frame-Options`, so that any site may frame this view. */
export const xframeOptionsExempt: ViewDecorator = responseDecorator("xframe_options_exempt", (response) =>
  Object.assign(response, { xframeOptionsExempt: true }),
);
