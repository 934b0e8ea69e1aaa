import { ValueError } from "../../python/errors";
import { Expression, type OutputOptions, outputOf, type Resolver, toOperand } from "./expressions";
import type { Field } from "./fields/field";
import { IntegerField } from "./fields/numbers";
import { numeric } from "./output-fields";
import { bound, type Fragment, joined, raw, sql } from "./sql/fragment";
import { Term } from "./sql/terms";

function isOptions(value: unknown): value is OutputOptions {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

abstract class Func extends Expression {
  protected abstract readonly function: string;
  protected readonly operands: Expression[];
  private readonly options: OutputOptions;

  constructor(...args: unknown[]) {
    super();
    this.options = args.find(isOptions) ?? {};
    this.operands = args.filter((arg) => !isOptions(arg)).map(toOperand);
  }

  protected resultField(): Field | undefined {
    return undefined;
  }

  protected call(operands: Fragment[]): Fragment {
    return sql`${raw(this.function)}(${joined(operands)})`;
  }

  resolve(resolver: Resolver): Term {
    const operands = this.operands.map((operand) => operand.resolve(resolver));
    const field = outputOf(operands, this.options.outputField ?? this.resultField());
    return new Term(field, operands, (parts) => numeric(field, this.call(parts)));
  }
}

/** Text in lower case. SQLite changes only the letters A to Z. */
export class Lower extends Func {
  protected readonly function = "LOWER";
}

/** Text in upper case. SQLite changes only the letters a to z. */
export class Upper extends Func {
  protected readonly function = "UPPER";
}

/** Text without spaces at either end. */
export class Trim extends Func {
  protected readonly function = "TRIM";
}

/** A number without its sign. */
export class Abs extends Func {
  protected readonly function = "ABS";
}

/** The number of characters in a text. */
export class Length extends Func {
  protected readonly function = "LENGTH";

  protected override resultField(): Field {
    return new IntegerField();
  }
}

/** The first of its arguments that is not null. */
export class Coalesce extends Func {
  protected readonly function = "COALESCE";

  constructor(...args: unknown[]) {
    super(...args);
    if (this.operands.length < 2) throw new ValueError("Coalesce must take at least two expressions");
  }
}

/** Texts joined end to end. Null counts as empty text. */
export class Concat extends Func {
  protected readonly function = "COALESCE";

  constructor(...args: unknown[]) {
    super(...args);
    if (this.operands.length < 2) throw new ValueError("Concat must take at least two expressions");
  }

  protected override call(operands: Fragment[]): Fragment {
    const orEmpty = (text: Fragment): Fragment => super.call([text, bound("")]);
    return operands.reduceRight((rest, first) => sql`(${orEmpty(first)} || ${orEmpty(rest)})`);
  }
}
