import { settings } from "../../conf";
import { ImproperlyConfigured } from "../../core/exceptions";

function objection(): string | null {
  const { DEBUG, MEDIA_ROOT, MEDIA_URL, STATIC_ROOT, STATIC_URL } = settings;
  if (!STATIC_URL) return "You're using the staticfiles app without having set the required STATIC_URL setting.";
  if (MEDIA_URL === STATIC_URL) return "The MEDIA_URL and STATIC_URL settings must have different values";
  if (DEBUG && MEDIA_URL?.startsWith(STATIC_URL))
    return "runserver can't serve media if MEDIA_URL is within STATIC_URL.";
  if (STATIC_ROOT && MEDIA_ROOT === STATIC_ROOT)
    return "The MEDIA_ROOT and STATIC_ROOT settings must have different values";
  return null;
}

/** Throws unless static files have a URL, and are kept apart from uploaded ones. */
export function checkStaticSettings(): void {
  const message = objection();
  if (message) throw new ImproperlyConfigured(message);
}
