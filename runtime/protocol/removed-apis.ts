import type { Language } from "./project";

export type RemovedApi = {
  /** As older tutorials write it. */
  written: string;
  /** What to write today. Backticks mark code. */
  advice: Record<Language, string>;
};

function removed(written: string, when: string, python: string, typescript: string): RemovedApi {
  const lead = `\`${written}\` ${when}.`;
  return { written, advice: { python: `${lead} ${python}`, typescript: `${lead} ${typescript}` } };
}

/** What learners paste from old blog posts. Each engine recognises the failure and gives this as `Problem.advice`. */
export const REMOVED_APIS = {
  url: removed(
    "url()",
    "was removed in Django 4.0",
    "Use `path()`, or `re_path()` for a regular expression, both from `django.urls`.",
    'Use `path()`, or `rePath()` for a regular expression, both from "mini/urls".',
  ),
  renderToResponse: removed(
    "render_to_response()",
    "was removed in Django 3.0",
    "Use `render(request, template_name, context)` from `django.shortcuts`.",
    'Use `render(request, templateName, context)` from "mini/shortcuts".',
  ),
  isAjax: removed(
    "request.is_ajax()",
    "was removed in Django 4.0",
    'Ask what the client wants with `request.get_preferred_type(["text/html", "application/json"])`, or read `request.headers.get("X-Requested-With")`.',
    'Ask what the client wants with `request.getPreferredType(["text/html", "application/json"])`, or read `request.headers.get("X-Requested-With")`.',
  ),
  requestREQUEST: removed(
    "request.REQUEST",
    "was removed in Django 1.9",
    "Read `request.GET` or `request.POST`, whichever you mean.",
    "Read `request.GET` or `request.POST`, whichever you mean.",
  ),
  rawPostData: removed(
    "request.raw_post_data",
    "was removed in Django 1.6",
    "Use `request.body`.",
    "Use `request.body`.",
  ),
  requestItem: removed(
    'request["key"]',
    "was removed in Django 1.0",
    'Use `request.GET["key"]` or `request.POST["key"]`.',
    'Use `request.GET.require("key")` or `request.POST.require("key")`.',
  ),
  hasKey: removed(
    "has_key()",
    "went from QueryDict with Python 2",
    'Write `"key" in request.GET`.',
    'Write `request.GET.has("key")`.',
  ),
  isAuthenticatedCall: removed(
    "is_authenticated()",
    "stopped being a method in Django 2.0, as did `is_anonymous()`",
    "Drop the parentheses: `request.user.is_authenticated`.",
    "Drop the parentheses: `request.user.isAuthenticated`.",
  ),
  requestContext: removed(
    "template.render(RequestContext(...))",
    "stopped working in Django 1.11",
    "A loaded template takes a plain dict and the request: `template.render(context, request)`.",
    "A loaded template takes a plain object and the request: `template.render(context, request)`.",
  ),
  middlewareClasses: removed(
    "MIDDLEWARE_CLASSES",
    "was removed in Django 2.0, and is now ignored",
    "List your middleware in `MIDDLEWARE`.",
    "List your middleware in `MIDDLEWARE`.",
  ),
  urlresolvers: removed(
    "django.core.urlresolvers",
    "was removed in Django 2.0",
    "Import `reverse` and its kin from `django.urls`.",
    'Import `reverse` and its kin from "mini/urls".',
  ),
  mimetype: removed("mimetype=", "was removed in Django 1.7", "Pass `content_type=`.", "Pass `contentType`."),
  uploadAsDict: removed(
    'upload["filename"]',
    "stopped working in Django 1.0, where an uploaded file became an object",
    "Use `upload.name`, `upload.content_type`, and `upload.read()` or `upload.chunks()`.",
    "Use `upload.name`, `upload.contentType`, and `upload.read()` or `upload.chunks()`.",
  ),
} satisfies Record<string, RemovedApi>;
