export { dumps, JSONDecodeError, JSONEncoder, type JsonValue, loads } from "./python/json";
