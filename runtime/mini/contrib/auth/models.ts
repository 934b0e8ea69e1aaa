import { bytesToHex } from "@noble/hashes/utils.js";
import { RegexValidator } from "../../core/validators";
import * as models from "../../db/models";
import { altersData } from "../../db/models/row";
import { lackMembers } from "../../python/absent-names";
import { ValueError } from "../../python/errors";
import { saltedHmac } from "../../utils/crypto";
import { importString } from "../../utils/module_loading";
import { ContentType } from "../contenttypes/models";
import { checkPassword, isPasswordUsable, makePassword } from "./hashers";
import { anyBackendGrants, hasEvery, permissionsFromBackends } from "./permission-checks";

export { AnonymousUser } from "./anonymous-user";

/** The right to do one thing. Each model has four: `add_book`, `change_book`, `delete_book` and `view_book`. */
export class Permission extends models.Model.with({
  name: new models.CharField({ maxLength: 255 }),
  contentType: new models.ForeignKey(ContentType, { onDelete: models.CASCADE }),
  codename: new models.CharField({ maxLength: 100 }),
}) {
  static meta = {
    appLabel: "auth",
    uniqueTogether: ["content_type", "codename"],
    ordering: ["content_type__app_label", "content_type__model", "codename"],
  };
  declare static objects: models.Manager<Permission>;

  override toString(): string {
    return `${this.contentType} | ${this.name}`;
  }
}

/** A named set of permissions, which all its members have. */
export class Group extends models.Model.with({
  name: new models.CharField({ maxLength: 150, unique: true }),
  permissions: new models.ManyToManyField(Permission, { blank: true }),
}) {
  static meta = { appLabel: "auth" };
  declare static objects: models.Manager<Group>;
  declare userSet: models.ManyRelatedManager<User>;

  override toString(): string {
    return this.name;
  }
}

type NewUser = { username?: string | null; email?: string | null; password?: string | null; [field: string]: unknown };
type NewUserArguments =
  | [fields: NewUser]
  | [username: string | null, fields?: NewUser]
  | [username: string | null, email: string | null, password?: string | null, fields?: NewUser];

function namedArguments(args: NewUserArguments): NewUser {
  const isFields = (arg: unknown): arg is NewUser => typeof arg === "object" && arg !== null;
  const [username, email, password] = (args as unknown[]).filter((arg) => !isFields(arg)) as (string | null)[];
  return { username, email, password, ...(args as unknown[]).find(isFields) };
}

/** `User.objects`. */
export class UserManager extends models.Manager<User> {
  /** Saves a new user with a hashed password: `createUser("ada", { password: "…" })`. `create` would store it as it is. */
  createUser(...args: NewUserArguments): User {
    const { username, email, password, ...fields } = namedArguments(args);
    if (!username) throw new ValueError("The given username must be set");
    const user = new User({ ...fields, username: username.normalize("NFKC"), email: this.normalizeEmail(email ?? "") });
    user.setPassword(password ?? null);
    user.save();
    return user;
  }

  /** Saves a new user who has every permission. */
  createSuperuser(...args: NewUserArguments): User {
    const fields = { isStaff: true, isSuperuser: true, ...namedArguments(args) };
    if (fields.isStaff !== true) throw new ValueError("Superuser must have is_staff=True.");
    if (fields.isSuperuser !== true) throw new ValueError("Superuser must have is_superuser=True.");
    return this.createUser(fields);
  }

  /** The address with its domain in lower case. */
  normalizeEmail(email: string): string {
    return email.includes("@") ? email.trim().replace(/@[^@]*$/, (domain) => domain.toLowerCase()) : email;
  }

  getByNaturalKey(username: string): User {
    return this.get({ username });
  }
}

const validateUsername = new RegexValidator({
  regex: "^[\\w.@+-]+\\Z",
  message: "Enter a valid username. This value may contain only letters, numbers, and @/./+/-/_ characters.",
});

/** Someone who can log in. */
export class User extends models.Model.with({
  password: new models.CharField({ maxLength: 128 }),
  lastLogin: new models.DateTimeField({ blank: true, null: true }),
  isSuperuser: new models.BooleanField({
    verboseName: "superuser status",
    default: false,
    helpText: "Designates that this user has all permissions without explicitly assigning them.",
  }),
  username: new models.CharField({
    maxLength: 150,
    unique: true,
    helpText: "Required. 150 characters or fewer. Letters, digits and @/./+/-/_ only.",
    validators: [validateUsername],
    errorMessages: { unique: "A user with that username already exists." },
  }),
  firstName: new models.CharField({ maxLength: 150, blank: true }),
  lastName: new models.CharField({ maxLength: 150, blank: true }),
  email: new models.EmailField({ verboseName: "email address", blank: true }),
  isStaff: new models.BooleanField({
    verboseName: "staff status",
    default: false,
    helpText: "Designates whether the user can log into this admin site.",
  }),
  isActive: new models.BooleanField({
    verboseName: "active",
    default: true,
    helpText: "Designates whether this user should be treated as active. Unselect this instead of deleting accounts.",
  }),
  dateJoined: new models.DateTimeField({ default: () => new Date() }),
  groups: new models.ManyToManyField(Group, {
    blank: true,
    helpText: "The groups this user belongs to. A user will get all permissions granted to each of their groups.",
    relatedName: "user_set",
    relatedQueryName: "user",
  }),
  userPermissions: new models.ManyToManyField(Permission, {
    blank: true,
    helpText: "Specific permissions for this user.",
    relatedName: "user_set",
    relatedQueryName: "user",
  }),
}) {
  static meta = { appLabel: "auth" };
  static override objects: UserManager = new UserManager();
  static readonly USERNAME_FIELD = "username";
  /** The dotted path of the backend that accepted this user; set by `authenticate`. */
  declare backend?: string;

  /** Always true: it tells a user from an `AnonymousUser`. It is a property, not a method. */
  get isAuthenticated(): true {
    return true;
  }

  get isAnonymous(): false {
    return false;
  }

  getUsername(): string {
    return this.username;
  }

  /** The first name and the last name. */
  getFullName(): string {
    return `${this.firstName} ${this.lastName}`.trim();
  }

  getShortName(): string {
    return this.firstName;
  }

  /** Puts a hash of `password` in the `password` field. Call `save()` afterwards. */
  setPassword(password: string | null): void {
    this.password = makePassword(password);
  }

  /** Whether `password` is this user's password. */
  checkPassword(password: string | null): boolean {
    const setter = (correct: string): void => {
      this.setPassword(correct);
      this.save({ updateFields: ["password"] });
    };
    return checkPassword(password, this.password, { setter });
  }

  /** No password will match until a new one is set. */
  setUnusablePassword(): void {
    this.setPassword(null);
  }

  hasUsablePassword(): boolean {
    return isPasswordUsable(this.password);
  }

  /** Kept in the session at login. It changes with the password, which ends the user's other sessions. */
  getSessionAuthHash(secret: string | null = null): string {
    const salt = "django.contrib.auth.models.AbstractBaseUser.get_session_auth_hash";
    return bytesToHex(saltedHmac(salt, this.password, { secret, algorithm: "sha256" }));
  }

  /** Whether the user, or one of their groups, has a permission such as `"app.add_book"`. */
  hasPerm(perm: string, obj: unknown = null): boolean {
    return (this.isActive && this.isSuperuser) || anyBackendGrants((backend) => backend.hasPerm?.(this, perm, obj));
  }

  /** Whether the user has all of these permissions. */
  hasPerms(perms: Iterable<string>, obj: unknown = null): boolean {
    return hasEvery(this, perms, obj);
  }

  /** Whether the user has any permission in this app. */
  hasModulePerms(appLabel: string): boolean {
    return (
      (this.isActive && this.isSuperuser) || anyBackendGrants((backend) => backend.hasModulePerms?.(this, appLabel))
    );
  }

  /** The permissions given to the user directly. */
  getUserPermissions(obj: unknown = null): Set<string> {
    return permissionsFromBackends(this, "User", obj);
  }

  /** The permissions that come from the user's groups. */
  getGroupPermissions(obj: unknown = null): Set<string> {
    return permissionsFromBackends(this, "Group", obj);
  }

  getAllPermissions(obj: unknown = null): Set<string> {
    return permissionsFromBackends(this, "All", obj);
  }

  /** Sends an e-mail to this user. */
  emailUser(subject: string, message: string, fromEmail: string | null = null): void {
    importString<(...args: unknown[]) => number>("django.core.mail.send_mail")(subject, message, fromEmail, [
      this.email,
    ]);
  }

  override clean(): void {
    this.username = this.username?.normalize("NFKC");
    this.email = User.objects.normalizeEmail(this.email ?? "");
  }

  override toString(): string {
    return this.username;
  }
}

altersData(UserManager.prototype, "createUser", "createSuperuser");
Permission._meta.columnOrder = ["id", "content_type", "codename", "name"];
User._meta.columnOrder =
  "id password last_login is_superuser username last_name email is_staff is_active date_joined first_name".split(" ");

lackMembers(UserManager, "acreateSuperuser acreateUser agetByNaturalKey withPerm");

lackMembers(
  User,
  `EMAIL_FIELD REQUIRED_FIELDS acheckPassword agetAllPermissions agetGroupPermissions agetUserPermissions
  ahasModulePerms ahasPerm ahasPerms check getEmailFieldName getNextByDateJoined getPreviousByDateJoined
  getSessionAuthFallbackHash naturalKey normalizeUsername usernameValidator`,
);
