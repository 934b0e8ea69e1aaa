import type { View } from "./base";

/** `View` or any class that extends it. */
export type ViewClass = Omit<typeof View, "prototype"> & (new (initkwargs?: object) => View);

/** What a mixin returns: the class that it was given, with further members. */
export type Mixed<Base extends ViewClass, Members> = Omit<Base, "prototype"> &
  (new (
    initkwargs?: object,
  ) => InstanceType<Base> & Members);
