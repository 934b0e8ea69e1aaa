export { date } from "./python/date";
export { strftime, strptime } from "./python/strftime";
export { time } from "./python/time";
export { timedelta } from "./python/timedelta";
