import type { Boot } from "../boot";
import { Interpreter } from "./interpreter";

/** The Python modules whose `main()` bring a new interpreter to the point where a project can be loaded. */
export const WARM_UP = { django: "roundtrip.warmup", adapter: "roundtrip.commands.ready" } as const;

async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const stream = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** An interpreter in which no project has run, and the copy of its memory that every `load` returns to. */
export async function warmInterpreter(boot: Boot): Promise<{ python: Interpreter; pristine: Uint8Array }> {
  if (boot.snapshot) {
    try {
      const pristine = gunzip(boot.snapshot);
      const python = await Interpreter.start(boot, pristine);
      python.run(WARM_UP.adapter);
      return { python, pristine: await pristine };
    } catch (error) {
      console.warn("Python's snapshot is unusable here, so it starts from the beginning.", error);
    }
  }
  const python = await Interpreter.start(boot, null);
  python.run(WARM_UP.django);
  python.run(WARM_UP.adapter);
  return { python, pristine: python.copyMemory() };
}
