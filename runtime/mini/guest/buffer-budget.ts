import { LIMITS } from "../../protocol/limits";

const BUFFERS = `ArrayBuffer Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
  Float32Array Float64Array BigInt64Array BigUint64Array`;

type BufferClass = new (...args: unknown[]) => ArrayBuffer | ArrayBufferView;

/**
 * Buffers lie outside the heap, so a browser lets a loop fill the whole computer with them. This counts those that are
 * made, since no code can see one being freed, and returns the function that starts the count again.
 */
export function installBufferBudget(): () => void {
  const scope = globalThis as unknown as Record<string, BufferClass>;
  let spent = 0;

  function spend(bytes: number): void {
    spent += bytes;
    if (spent <= LIMITS.engineMemoryBytes) return;
    // The error page needs buffers too.
    spent = 0;
    throw Object.assign(
      new RangeError(`One request may allocate ${LIMITS.engineMemoryBytes / 2 ** 20} MB of buffers.`),
      {
        advice: "The code asked for more memory than the engine has. Look for something that grows without end.",
      },
    );
  }

  for (const name of BUFFERS.split(/\s+/)) {
    const real = scope[name] as BufferClass;
    const counting: BufferClass = new Proxy(real, {
      construct(_real, args, newTarget) {
        const made = Reflect.construct(real, args, newTarget === counting ? real : newTarget);
        const isViewOfGiven = "buffer" in made && made.buffer === args[0];
        if (!isViewOfGiven) spend(made.byteLength);
        return made;
      },
    });
    real.prototype.constructor = counting;
    scope[name] = counting;
  }
  return () => {
    spent = 0;
  };
}
