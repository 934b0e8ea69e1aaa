/** The values that a class and its ancestors each give the static property `name`, from the base class down. */
export function staticsDownTheChain<Value>(type: object | null, name: string): Value[] {
  if (!type) return [];
  const inherited = staticsDownTheChain<Value>(Object.getPrototypeOf(type), name);
  return Object.hasOwn(type, name) ? [...inherited, Reflect.get(type, name)] : inherited;
}
