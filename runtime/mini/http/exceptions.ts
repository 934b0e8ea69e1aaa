import { Exception, OSError, ValueError } from "../python/errors";

/** Throw it anywhere below a view, and the visitor gets the site's `404 Not Found` page. */
export class Http404 extends Exception {}

/** A header holds a newline, with which its value could pose as further headers. */
export class BadHeaderError extends ValueError {}

/** `request.body` was read after the body had been consumed, as `request.POST` does to a multipart form. */
export class RawPostDataException extends Exception {}

/** The connection broke while the body was being read. */
export class UnreadablePostError extends OSError {}
