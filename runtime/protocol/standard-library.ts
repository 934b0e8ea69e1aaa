/**
 * The parts of JavaScript's library that the editor offers, by TypeScript's names: those that run everywhere. Node 20,
 * under the command line, lacks most of ES2024, such as `Map.groupBy`.
 */
export const STANDARD_LIBRARY = ["es2023", "es2024.string", "webworker"];
