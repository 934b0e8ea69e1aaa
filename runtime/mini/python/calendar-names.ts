export const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
/** From Monday, as Python counts them. */
export const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
