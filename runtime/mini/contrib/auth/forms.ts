import { ValidationError } from "../../core/validation-error";
import { CharField, Form, type FormArguments, type FormOptions, PasswordInput, TextInput } from "../../forms";
import { formArguments } from "../../forms/arguments";
import type { DeclaredFields } from "../../forms/field-holder";
import type { Attrs } from "../../forms/markup";
import type { Widget } from "../../forms/widgets";
import { HttpRequest } from "../../http";
import { isPlainObject, len } from "../../python/values";
import { authenticate } from "./index";
import type { User } from "./models";

const USERNAME_LENGTH = 150;

type Options = FormOptions & { request?: HttpRequest | null };

/** A username, with the characters that look alike, such as `ｅ` and `e`, made the same. */
export class UsernameField extends CharField {
  override toPython(raw: unknown): unknown {
    const value = super.toPython(raw) as string;
    // Normalising is slow on a very long text, which will be refused anyway.
    return this.maxLength !== null && len(value) > this.maxLength ? value : value.normalize("NFKC");
  }

  override widgetAttrs(widget: Widget): Attrs {
    return { ...super.widgetAttrs(widget), autocapitalize: "none", autocomplete: "username" };
  }
}

/** Asks for a username and a password, and is valid when they match: `new AuthenticationForm(request, request.POST)`. */
export class AuthenticationForm extends Form {
  static override fields: DeclaredFields = {
    username: new UsernameField({ widget: new TextInput({ attrs: { autofocus: true } }) }),
    password: new CharField({
      label: "Password",
      strip: false,
      widget: new PasswordInput({ attrs: { autocomplete: "current-password" } }),
    }),
  };
  errorMessages = {
    invalid_login: "Please enter a correct %(username)s and password. Note that both fields may be case-sensitive.",
    inactive: "This account is inactive.",
  };
  readonly request: HttpRequest | null;
  #user: User | null = null;

  /** The first argument is the request, as in Django. A form that is given only `request.POST` stays unbound. */
  constructor(...args: [options?: Options] | [request: HttpRequest | null, ...FormArguments]) {
    const [first, ...rest] = args;
    const { request, ...options }: Options = isPlainObject(first)
      ? (first as Options)
      : { ...formArguments(rest), request: args[0] as HttpRequest };
    super(options.data ?? null, { ...options, prefix: options.prefix ?? null });
    this.request = request instanceof HttpRequest ? request : null;
    const username = this.fields.require("username") as CharField;
    username.maxLength = USERNAME_LENGTH;
    username.widget.attrs.maxlength = USERNAME_LENGTH;
    username.label ??= "Username";
  }

  override clean(): ReturnType<Form["clean"]> {
    const { username, password } = this.cleanedData;
    if (username === undefined || !password) return this.cleanedData;
    this.#user = authenticate(this.request, { username, password });
    if (this.#user === null) throw this.getInvalidLoginError();
    this.confirmLoginAllowed(this.#user);
    return this.cleanedData;
  }

  /** Override it to turn away a user whose password was right: throw a `ValidationError`. */
  confirmLoginAllowed(user: User): void {
    if (!user.isActive) throw new ValidationError(this.errorMessages.inactive, { code: "inactive" });
  }

  getInvalidLoginError(): ValidationError {
    return new ValidationError(this.errorMessages.invalid_login, {
      code: "invalid_login",
      params: { username: "username" },
    });
  }

  /** The user, once the form is valid. */
  getUser(): User {
    return this.#user as User;
  }
}
