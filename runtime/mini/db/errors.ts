import { Exception } from "../python/errors";

/** The base of every error that the database raises. */
export class DatabaseError extends Exception {}

/** A write broke a rule of the table: a unique value, a missing value, a foreign key that points nowhere. */
export class IntegrityError extends DatabaseError {}

/** SQLite could not run the statement. */
export class OperationalError extends DatabaseError {}

/** The statement and its parameters do not fit together. */
export class ProgrammingError extends DatabaseError {}

/** SQLite lacks the feature. */
export class NotSupportedError extends DatabaseError {}

/** A query or a commit came at a point where the transaction allows none. */
export class TransactionManagementError extends ProgrammingError {}
