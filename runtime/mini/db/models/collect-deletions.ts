import { compare, repr, tuple } from "../../python/values";
import { atomic } from "../transaction";
import type { BaseModel } from "./base";
import { ProtectedError, RestrictedError } from "./deletion";
import type { ForeignKey } from "./fields/related";
import type { Options } from "./options";
import { Q } from "./q";
import { QuerySet } from "./query";
import { deleteRows, updateRows } from "./sql/writes";

/** How many rows were deleted in all, and how many of each model, as in `[3, { "app.Book": 2, "app.Author": 1 }]`. */
export type Deleted = [total: number, byModel: Record<string, number>];

type Blockers = Map<string, BaseModel[]>;

function keysTo(meta: Options): ForeignKey[] {
  return meta.reverseRelations
    .flatMap(({ field }) => (field.hasColumn ? [field as ForeignKey] : []))
    .filter((key) => key.onDelete.action !== "nothing");
}

/** Rows that nothing points to can be deleted without being read first. */
const isLeaf = (meta: Options): boolean => keysTo(meta).length === 0;
const blame = (key: ForeignKey): string => `'${key.model.name}.${key.name}'`;

function refusal(model: string, kind: string, blockers: Blockers): [string, BaseModel[]] {
  const rows = [...blockers.values()].flat();
  const reason = `Cannot delete some instances of model '${model}' because they are referenced through ${kind} foreign keys: ${[...blockers.keys()].join(", ")}.`;
  return [`(${repr(reason)}, ${repr(new Set(rows))})`, rows];
}

/** Works out all that a deletion entails before anything is deleted. */
class Deletion {
  readonly doomed = new Map<Options, Map<string, BaseModel>>();
  readonly unread: QuerySet<BaseModel>[] = [];
  private readonly updates: [QuerySet<BaseModel>, ForeignKey, unknown][] = [];
  private readonly restricted: [ForeignKey, BaseModel[]][] = [];
  /** For each model, those whose rows must go first, because they point to it and cannot be null. */
  private readonly waitsFor = new Map<Options, Set<Options>>();

  add(rows: BaseModel[]): void {
    const meta = rows[0]?._meta;
    if (!meta) return;
    const known = this.doomed.get(meta) ?? new Map<string, BaseModel>();
    const fresh = rows.filter((row) => !known.has(String(row.pk)) && known.set(String(row.pk), row));
    this.doomed.set(meta, known);
    if (fresh.length === 0) return;
    const leaves = new Map<Options, Q>();
    const blockers: Blockers = new Map();
    for (const key of keysTo(meta)) {
      const pointing = new Q({ [`${key.name}__in`]: fresh });
      const holder = key.model._meta;
      if (key.onDelete.action === "cascade" && isLeaf(holder)) {
        leaves.set(holder, leaves.get(holder)?.or(pointing) ?? pointing);
        continue;
      }
      const found = this.follow(key, new QuerySet(key.model).filter(pointing));
      if (found.length > 0) blockers.set(blame(key), found);
    }
    if (blockers.size > 0) throw new ProtectedError(...refusal(meta.objectName, "protected", blockers));
    for (const [holder, pointing] of leaves) this.unread.push(new QuerySet(holder.model).filter(pointing));
  }

  /** Returns the rows that forbid the deletion. */
  private follow(key: ForeignKey, pointing: QuerySet<BaseModel>): BaseModel[] {
    const { onDelete } = key;
    if (onDelete.action === "set") {
      this.updates.push([pointing, key, onDelete.value(key)]);
      return [];
    }
    if (onDelete.action === "protect") return [...pointing];
    const rows = onDelete.action === "restrict" ? [...pointing] : pointing.keysOnly();
    if (rows.length === 0) return [];
    const target = key.relatedModel._meta;
    if (!key.null || onDelete.action === "restrict")
      this.waitsFor.set(target, new Set(this.waitsFor.get(target)).add(key.model._meta));
    if (onDelete.action === "restrict") {
      this.restricted.push([key, rows]);
      return [];
    }
    try {
      this.add(rows);
      return [];
    } catch (error) {
      if (error instanceof ProtectedError) return error.protectedObjects;
      throw error;
    }
  }

  checkRestrictions(model: string): void {
    const blockers: Blockers = new Map();
    for (const [key, rows] of this.restricted) {
      const unread = this.unread
        .filter((set) => set.model === key.model)
        .flatMap((set) => [...set.filter({ pk__in: rows.map(({ pk }) => pk) })]);
      const left = rows.filter(
        (row) => !this.doomed.get(row._meta)?.has(String(row.pk)) && !unread.some((other) => other.equals(row)),
      );
      if (left.length > 0) blockers.set(blame(key), [...(blockers.get(blame(key)) ?? []), ...left]);
    }
    if (blockers.size > 0) throw new RestrictedError(...refusal(model, "restricted", blockers));
  }

  /** In a circle no order is right, and none is needed: the keys are checked at the commit. */
  private order(): Options[] {
    const models = [...this.doomed.keys()];
    const sorted = new Set<Options>();
    for (const _ of models) {
      for (const meta of models) {
        if ([...(this.waitsFor.get(meta) ?? [])].every((other) => sorted.has(other) || !this.doomed.has(other)))
          sorted.add(meta);
      }
    }
    return sorted.size === models.length ? [...sorted] : models;
  }

  run(): Deleted {
    const counts: Record<string, number> = {};
    const remove = ({ query }: QuerySet<BaseModel>): void => {
      const count = deleteRows(query);
      if (count > 0) counts[query.meta.label] = (counts[query.meta.label] ?? 0) + count;
    };
    this.unread.forEach(remove);
    for (const [rows, key, value] of this.updates) updateRows(rows.query, [[key, value]]);
    for (const meta of this.order()) {
      const keys = [...(this.doomed.get(meta)?.values() ?? [])].map(({ pk }) => pk);
      remove(new QuerySet(meta.model).filter({ pk__in: keys.sort((one, other) => compare(other, one)) }));
    }
    return tuple([Object.values(counts).reduce((total, count) => total + count, 0), counts]);
  }
}

export function deleteWithDependants(target: BaseModel[] | QuerySet<BaseModel>): Deleted {
  const deletion = new Deletion();
  const meta = Array.isArray(target) ? (target[0] as BaseModel)._meta : target.model._meta;
  if (!Array.isArray(target) && isLeaf(meta)) deletion.unread.push(target);
  else deletion.add([...target]);
  deletion.checkRestrictions(meta.objectName);
  const rows = [...deletion.doomed.values()].flatMap((known) => [...known.values()]);
  const isOneStatement = Array.isArray(target) && isLeaf(meta);
  const deleted = isOneStatement ? deletion.run() : atomic(() => deletion.run(), { savepoint: false });
  for (const row of rows) row.pk = null;
  return deleted;
}
