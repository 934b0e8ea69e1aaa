const { defineProperty, getOwnPropertyDescriptor, getOwnPropertyNames, hasOwn } = Object;

/**
 * What esbuild would otherwise repeat at the top of each of mini's modules, under the names that it gives them.
 * The build takes its copies out.
 */
export const MODULE_HELPERS = {
  __defProp: defineProperty,
  __getOwnPropDesc: getOwnPropertyDescriptor,
  __getOwnPropNames: getOwnPropertyNames,
  __hasOwnProp: Object.prototype.hasOwnProperty,

  __name: (target: { name: string }, value: string) =>
    target.name === value ? target : defineProperty(target, "name", { value, configurable: true }),

  __export(target: object, getters: Record<string, () => unknown>): void {
    for (const name in getters) defineProperty(target, name, { get: getters[name], enumerable: true });
  },

  __toCommonJS: (exports: object) => defineProperty(exports, "__esModule", { value: true }),

  __copyProps(to: object, from: Record<string, unknown>, except?: string): object {
    for (const key of getOwnPropertyNames(from)) {
      if (hasOwn(to, key) || key === except) continue;
      defineProperty(to, key, { get: () => from[key], enumerable: getOwnPropertyDescriptor(from, key)?.enumerable });
    }
    return to;
  },
};
