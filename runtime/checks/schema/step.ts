import { z } from "zod";
import { REQUEST_MODES } from "../../visitor/types";
import { expectSchema } from "./expect";
import { variableName } from "./given";
import { amount, expression, json, oneOrMore, scalar } from "./matcher";

const fieldValue = z.union([oneOrMore(scalar), z.null()]);
const pairs = z.union([z.array(z.tuple([scalar, fieldValue])), z.record(z.string(), fieldValue)]);
/** What an expression gives is known only when the step is played, and is checked then. */
const base64Text = z.string().refine((text) => text.includes("${") || z.base64().safeParse(text).success, {
  error: "expected base64 or an expression",
});

const file = z
  .strictObject({
    field: z.string(),
    name: z.string(),
    type: z.string().optional(),
    text: scalar.optional(),
    base64: base64Text.optional(),
  })
  .refine(({ text, base64 }) => text === undefined || base64 === undefined, "give `text` or `base64`, not both");

const request = z
  .strictObject({
    method: z.string().optional(),
    url: z.string(),
    query: pairs.optional(),
    headers: pairs.optional(),
    form: z.union([pairs, z.string()]).optional(),
    json: json.optional(),
    body: scalar.optional(),
    bodyBase64: base64Text.optional(),
    files: z.array(file).optional(),
    follow: z.boolean().optional(),
    from: z.string().nullable().optional(),
    mode: z.enum(REQUEST_MODES).optional(),
  })
  .refine(
    ({ form, files, json, body, bodyBase64 }) =>
      [form ?? files, json, body, bodyBase64].filter((given) => given !== undefined).length <= 1,
    "a request has one body: `form` (with or without `files`), `json`, `body` or `bodyBase64`",
  );

const submit = z.strictObject({
  form: z.string().optional(),
  fields: z.record(z.string(), fieldValue).optional(),
  files: z.array(file).optional(),
  button: z.string().optional(),
  follow: z.boolean().optional(),
});

const click = z.strictObject({
  link: z.string().optional(),
  text: scalar.optional(),
  follow: z.boolean().optional(),
});

const inWords = z.string().optional();
const narrowing = { pattern: z.string().optional(), inWords };
const capture = z.union([
  z.strictObject({ cookie: z.string(), ...narrowing }),
  z.strictObject({ header: z.string(), ...narrowing }),
  z.strictObject({ element: z.string(), attribute: z.string().optional(), ...narrowing }),
  z.strictObject({ json: z.string(), ...narrowing }),
  z.strictObject({
    table: z.string(),
    column: z.string(),
    where: z.record(z.string(), scalar).optional(),
    ...narrowing,
  }),
  z.strictObject({ body: z.string(), inWords }),
  z.strictObject({ value: json }),
]);

const actions = z.strictObject({
  request: request.optional(),
  submit: submit.optional(),
  click: z.union([z.string(), click]).optional(),
  load: z.string().optional(),
  reload: z.literal(true).optional(),
  wait: z.union([z.number().min(0).max(1e11), expression]).optional(),
  restartBrowser: z.boolean().optional(),
  setCookie: z
    .strictObject({ name: z.string(), value: scalar, domain: z.string().optional(), path: z.string().optional() })
    .optional(),
  deleteCookie: z.string().optional(),
  copyCookie: z.strictObject({ name: z.string(), from: z.string() }).optional(),
  documentCookie: z.string().optional(),
});

const actionNames = actions.keyof().options;

export const stepSchema = actions
  .extend({
    visitor: z.union([z.string().min(1), z.number()]).optional(),
    from: z.string().nullable().optional(),
    repeat: amount.optional(),
    each: z.union([expression, z.array(json)]).optional(),
    capture: z.record(variableName, capture).optional(),
    expect: expectSchema.optional(),
    message: z.lazy(() => wording).optional(),
  })
  .superRefine((step, context) => {
    const present = actionNames.filter((name) => step[name] !== undefined);
    if (present.length > 1) context.addIssue(`a step does one thing, but this has ${present.join(" and ")}`);
    if (present.length === 0 && !step.expect && !step.capture) {
      context.addIssue(`a step needs \`expect\`, \`capture\` or one of: ${actionNames.join(", ")}`);
    }
    if (step.repeat !== undefined && step.each !== undefined) context.addIssue("give `repeat` or `each`, not both");
    if (step.from !== undefined && !step.request) context.addIssue("`from` belongs to a `request` step");
  })
  .meta({ id: "step" });

/** Text for the learner: one for both languages, or one for each. */
export const wording = z.union([z.string().min(1), z.strictObject({ typescript: z.string(), python: z.string() })]);

export type Step = z.infer<typeof stepSchema>;
export type RequestStep = z.infer<typeof request>;
export type SubmitStep = z.infer<typeof submit>;
export type ClickStep = z.infer<typeof click>;
export type FileSpec = z.infer<typeof file>;
export type Pairs = z.infer<typeof pairs>;
export type Capture = z.infer<typeof capture>;
export type Wording = z.infer<typeof wording>;
