/** `newer` is a record that a later release wrote. */
export type Parsed<Stored> = Stored | "newer" | "damaged";

export function parseRecord<Stored>(
  text: string,
  version: number,
  schema: { parse(data: unknown): Stored },
): Parsed<Stored> {
  try {
    const data = JSON.parse(text);
    return data.version > version ? "newer" : schema.parse(data);
  } catch {
    return "damaged";
  }
}
