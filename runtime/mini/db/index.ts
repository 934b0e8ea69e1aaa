export { connection } from "./connection";
export { DatabaseError, IntegrityError, NotSupportedError, OperationalError, ProgrammingError } from "./errors";
export * as models from "./models";
export * as transaction from "./transaction";
