import { BadRequest, SuspiciousOperation } from "../../core/exceptions";

/** A session key holds characters that no key can have. */
export class InvalidSessionKey extends SuspiciousOperation {}

/** The stored session may have been tampered with. */
export class SuspiciousSession extends SuspiciousOperation {}

/** The session was deleted while a request that changed it was still running. */
export class SessionInterrupted extends BadRequest {}
