/** Puts a value of ours in the place of one of the browser's. */
export function defineValue(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
}

export function defineAccessor(target: object, name: string, get: () => unknown, set?: (value: string) => void): void {
  Object.defineProperty(target, name, { get, set: (value) => set?.(String(value)), configurable: true });
}
