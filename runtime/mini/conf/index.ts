import { defaultSettings } from "./default-settings";

/** Django's settings, and any further names in capitals that your `settings` module exports. */
export type Settings = ReturnType<typeof defaultSettings> & { [name: string]: unknown };

/** The site's settings: those of a new Django project, with whatever your `settings.ts` exports in their place. */
export const settings: Settings = defaultSettings();
