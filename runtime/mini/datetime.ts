export { date } from "./python/date";
export { time } from "./python/time";
export { timedelta } from "./python/timedelta";
