// The formats of scenarios, checks.yaml and demos.yaml. Code that runs in the page imports only types from here.
import { z } from "zod";
import { expectSchema } from "./schema/expect";
import { givenSchema } from "./schema/given";
import { stepSchema, wording } from "./schema/step";

export type { Expect } from "./schema/expect";
export type { Step } from "./schema/step";

const steps = z.array(stepSchema).min(1);
const now = z.iso.datetime({ offset: true, error: "expected a time with its zone, such as 2030-01-01T00:00:00Z" });

export const scenarioSchema = z.strictObject({ now: now.optional(), steps: z.array(stepSchema) });

const checkSchema = z
  .strictObject({
    title: z.string().min(1),
    id: z.string().optional(),
    stage: z.string().optional(),
    now: now.optional(),
    given: givenSchema.optional(),
    steps,
  })
  .refine((check) => check.steps.some((step) => step.expect), "a check needs a step with `expect`");

const mistakeSchema = z.strictObject({
  check: z.string(),
  step: z.int().min(1).optional(),
  when: expectSchema,
  message: wording,
});

export const checkSuiteSchema = z
  .strictObject({
    given: givenSchema.optional(),
    /** Holds YAML anchors for steps that several checks share. */
    shared: z.unknown().optional(),
    checks: z.array(checkSchema).min(1),
    mistakes: z.record(z.string(), mistakeSchema).optional(),
  })
  .superRefine(({ checks, mistakes = {} }, context) => {
    const fault = (message: string, ...path: (string | number)[]): void =>
      context.addIssue({ code: "custom", message, path });
    checks.forEach(({ title, id }, index) => {
      const earlier = checks.slice(0, index);
      if (earlier.some((other) => other.title === title)) fault("two checks have this title", "checks", index, "title");
      if (id && earlier.some((other) => other.id === id)) fault("two checks have this id", "checks", index, "id");
    });
    for (const [name, mistake] of Object.entries(mistakes)) {
      const check = checks.find(({ id, title }) => id === mistake.check || title === mistake.check);
      if (!check) fault(`no check has the id or title "${mistake.check}"`, "mistakes", name, "check");
      else if ((mistake.step ?? 1) > check.steps.length) fault("the check has no such step", "mistakes", name, "step");
    }
  });

export const demoSchema = z
  .strictObject({
    steps,
    question: z.string().optional(),
    choices: z
      .array(z.strictObject({ label: z.string(), expect: expectSchema }))
      .min(2)
      .optional(),
  })
  .refine(({ question, choices }) => !question === !choices, "`question` and `choices` come together");

export const demosSchema = z.record(z.string(), demoSchema);

export type Scenario = z.infer<typeof scenarioSchema>;
export type Check = z.infer<typeof checkSchema>;
export type Mistake = z.infer<typeof mistakeSchema>;
export type CheckSuite = z.infer<typeof checkSuiteSchema>;
export type Demo = z.infer<typeof demoSchema>;
