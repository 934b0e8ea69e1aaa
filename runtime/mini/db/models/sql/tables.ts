import type { Hop } from "../fields/relation";

export type JoinedTable = {
  readonly alias: string;
  readonly name: string;
  /** Null for the table that the query starts from. */
  readonly via: { parent: string; hop: Hop } | null;
  outer: boolean;
  /** False while no column needs the table, as when `publisher__id` is read from the book's own row. */
  needed: boolean;
};

/** The FROM clause: the tables of a query in the order in which they were first reached. */
export class Tables {
  private constructor(readonly all: JoinedTable[]) {}

  static startingAt(name: string): Tables {
    return new Tables([{ alias: name, name, via: null, outer: false, needed: true }]);
  }

  copy(): Tables {
    return new Tables(this.all.map((table) => ({ ...table })));
  }

  get root(): JoinedTable {
    return this.all[0] as JoinedTable;
  }

  get needed(): JoinedTable[] {
    return this.all.filter((table) => table.needed);
  }

  get(alias: string): JoinedTable {
    return this.all.find((table) => table.alias === alias) as JoinedTable;
  }

  /**
   * The aliases along `hops`, the root first. A join to many rows is shared only when `reusable` allows it,
   * which is why two calls of `filter` may match two different related rows.
   */
  follow(hops: readonly Hop[], reusable: ReadonlySet<string> | null): string[] {
    let parent = this.root;
    const aliases = [parent.alias];
    for (const hop of hops) {
      const from = parent;
      const mayShare = (alias: string): boolean => !hop.many || reusable === null || reusable.has(alias);
      parent =
        this.all.findLast(
          ({ alias, via }) =>
            via?.parent === from.alias && via.hop.key === hop.key && via.hop.forward === hop.forward && mayShare(alias),
        ) ?? this.add(from, hop);
      aliases.push(parent.alias);
    }
    return aliases;
  }

  /** Lets rows without a partner through these joins, and through the joins that hang from them. */
  loosen(aliases: Iterable<string>): void {
    for (const alias of aliases) {
      const table = this.get(alias);
      if (table.via === null || table.outer || !mayFindNothing(this.get(table.via.parent), table.via.hop)) continue;
      table.outer = true;
      this.loosen(this.all.filter(({ via }) => via?.parent === alias).map((child) => child.alias));
    }
  }

  tighten(aliases: Iterable<string>): void {
    for (const alias of aliases) this.get(alias).outer = false;
  }

  private add(parent: JoinedTable, hop: Hop): JoinedTable {
    const name = hop.to.dbTable;
    const alias = this.all.some((table) => table.name === name) ? `T${this.all.length + 1}` : name;
    const table = {
      alias,
      name,
      via: { parent: parent.alias, hop },
      outer: mayFindNothing(parent, hop),
      needed: false,
    };
    this.all.push(table);
    return table;
  }
}

function mayFindNothing(parent: JoinedTable, hop: Hop): boolean {
  return parent.outer || !hop.forward || hop.key.null;
}
