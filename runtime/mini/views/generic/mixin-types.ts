import type { View } from "./base";

// biome-ignore lint/suspicious/noExplicitAny: TypeScript lets a class extend a type parameter only with this signature
type MixinBase = new (...args: any[]) => View;

/** `View` or any class that extends it. A mixin takes one: `function Timed<Base extends ViewClass>(base: Base)`. */
export type ViewClass = Omit<typeof View, "prototype"> & MixinBase;

/** What a mixin returns: the class that it was given, with further members. */
export type Mixed<Base extends ViewClass, Members> = Omit<Base, "prototype"> &
  (new (
    initkwargs?: object,
  ) => InstanceType<Base> & Members);
