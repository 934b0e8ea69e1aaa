/** The level of notes for developers. They are dropped unless the level is lowered. */
export const DEBUG = 10;
/** The level of plain information, and the lowest that is kept by default. */
export const INFO = 20;
/** The level for "it worked". */
export const SUCCESS = 25;
/** The level for something that may go wrong. */
export const WARNING = 30;
/** The level for something that failed. */
export const ERROR = 40;

/** Each level by its name. */
export const DEFAULT_LEVELS = { DEBUG, INFO, SUCCESS, WARNING, ERROR };

/** The tag of each level. The `MESSAGE_TAGS` setting overrides single ones. */
export const DEFAULT_TAGS: Readonly<Record<number, string>> = Object.fromEntries(
  Object.entries(DEFAULT_LEVELS).map(([name, level]) => [level, name.toLowerCase()]),
);
