import { bridge, type ModuleExports } from "../lifecycle/bridge";
import { ImportError, ModuleNotFoundError } from "../python/errors";
import { camelCase } from "../python/strings";

/** The module at a dotted path such as `"app.views"`, or null when there is none. */
export function findModule(dottedPath: string): ModuleExports | null {
  return bridge.findModule(dottedPath) ?? bridge.findModule(camelCase(dottedPath));
}

/** The module at a dotted path such as `"app.views"` or `"django.template.loader"`. */
export function importModule<Module = ModuleExports>(dottedPath: string): Module {
  const found = findModule(dottedPath);
  if (found) return found as Module;
  const importFault = { specifier: dottedPath };
  throw Object.assign(new ModuleNotFoundError(`No module named '${dottedPath}'`), { importFault });
}

/** What a dotted path such as `"app.middleware.timing"` names. The name is tried as written, then in camel case. */
export function importString<Value = unknown>(dottedPath: string): Value {
  const dot = dottedPath.lastIndexOf(".");
  if (dot < 0) throw new ImportError(`${dottedPath} doesn't look like a module path`);
  const [path, name] = [dottedPath.slice(0, dot), dottedPath.slice(dot + 1)];
  const module = importModule(path);
  const key = [name, camelCase(name)].find((spelling) => Object.hasOwn(module, spelling));
  if (key !== undefined) return module[key] as Value;
  const specifier = path
    .replaceAll(".", "/")
    .replace(/^django/, "mini")
    .replace(/^app/, ".");
  const importFault = { specifier, name: camelCase(name), available: Object.keys(module) };
  throw Object.assign(new ImportError(`Module "${path}" does not define a "${name}" attribute/class`), { importFault });
}
