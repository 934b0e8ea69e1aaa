export {
  addMessage,
  debug,
  error,
  getLevel,
  getMessages,
  info,
  MessageFailure,
  setLevel,
  success,
  warning,
} from "./api";
export * as constants from "./constants";
export { DEBUG, DEFAULT_LEVELS, DEFAULT_TAGS, ERROR, INFO, SUCCESS, WARNING } from "./constants";
export { Message } from "./message";
