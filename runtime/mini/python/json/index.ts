export { JSONDecodeError, type JsonValue, loads } from "./decoder";
export { type DumpsOptions, dumps, isDict, JSONEncoder } from "./encoder";
