import { Exception } from "../python/errors";

/** The project is set up in a way that cannot work. */
export class ImproperlyConfigured extends Exception {}

/** Throw it while a middleware is being made, and that middleware is left out of the chain. */
export class MiddlewareNotUsed extends Exception {}

/** A dotted path names a view that is not there. */
export class ViewDoesNotExist extends Exception {}

/** Throw it in a view, and the visitor gets `403 Forbidden`. */
export class PermissionDenied extends Exception {}

/** Throw it in a view, and the visitor gets `400 Bad Request`. */
export class BadRequest extends Exception {}

/** The request looks like tampering. It is logged under `django.security` and answered with 400. */
export class SuspiciousOperation extends Exception {}

/** A multipart body is built in a way that no browser would use. */
export class SuspiciousMultipartForm extends SuspiciousOperation {}

/** A file name points outside the folder in which it belongs. */
export class SuspiciousFileOperation extends SuspiciousOperation {}

/** The `Host` header names a site that is not in `ALLOWED_HOSTS`. */
export class DisallowedHost extends SuspiciousOperation {}

/** A redirect leads to a scheme such as `javascript:`, or its URL is far too long. */
export class DisallowedRedirect extends SuspiciousOperation {}

/** The request has more fields than `DATA_UPLOAD_MAX_NUMBER_FIELDS` allows. */
export class TooManyFieldsSent extends SuspiciousOperation {}

/** The request has more files than `DATA_UPLOAD_MAX_NUMBER_FILES` allows. */
export class TooManyFilesSent extends SuspiciousOperation {}

/** The body, not counting uploaded files, is larger than `DATA_UPLOAD_MAX_MEMORY_SIZE`. */
export class RequestDataTooBig extends SuspiciousOperation {}

/** A query for one row found none. Each model's `DoesNotExist` extends it. */
export class ObjectDoesNotExist extends Exception {
  /** A template prints nothing for a lookup that throws this. */
  readonly silentVariableFailure = true;
}

/** A query for one row found several. */
export class MultipleObjectsReturned extends Exception {}

/** The model has no field of that name. */
export class FieldDoesNotExist extends Exception {}

/** A query or a form uses a model's field wrongly. */
export class FieldError extends Exception {}

/** The key in a form's `errors` for those that belong to no one field. */
export const NON_FIELD_ERRORS = "__all__";
export { ValidationError } from "./validation-error";
