import { NotFound } from '@milkpool/figures';
import { looseName, nearestName, quoted, recognizeTable, UnreadableFile, type TableFile } from '@milkpool/tables';
import { Injectable } from '@nestjs/common';
import { posix } from 'node:path';
import type { TableDefinition } from './table-definition';

/** Every table that can be imported. Each area registers its own in `onModuleInit`. */
@Injectable()
export class TableCatalog {
  private readonly tables = new Map<string, TableDefinition>();

  register(...tables: TableDefinition[]): void {
    for (const table of tables) {
      if (this.tables.has(table.name)) throw new Error(`The table ${table.name} is registered twice.`);
      this.tables.set(table.name, table);
    }
  }

  /** In the order in which they are imported. */
  all(): TableDefinition[] {
    const tables = [...this.tables.values()];
    return [...tables.filter(({ registry }) => registry), ...tables.filter(({ registry }) => !registry)];
  }

  get(name: string): TableDefinition {
    const table = this.tables.get(name);
    if (table) return table;
    const nearest = nearestName(name, [...this.tables.keys()]);
    throw new NotFound(`There is no table ${quoted(name)}. The nearest is ${nearest}.`);
  }

  /** The table that a file holds: the one that is named, or else as the file's name or its header shows. */
  async tableIn(file: TableFile, named?: string): Promise<TableDefinition> {
    const table =
      named === undefined ? (this.ofFile(file.name) ?? (await recognizeTable(file, this.all()))) : this.get(named);
    if (table) return table;
    const remedy = "Start its name with the table's, like deliveries.csv, or say which table it is.";
    throw new UnreadableFile(file, `Neither the file's name nor its header shows which table it holds. ${remedy}`);
  }

  /** The table that a file's name starts with, in any case and spacing. The longest name wins. */
  ofFile(path: string): TableDefinition | undefined {
    const fileName = posix.basename(path);
    // `~$deliveries.xlsx` is Excel's lock file, and `._deliveries.csv` a Mac's.
    if (!/^[a-z\d]/i.test(fileName)) return undefined;
    const matches = this.all().flatMap((table) =>
      [table.name, ...(table.fileNames ?? [])]
        .map(looseName)
        .filter((start) => looseName(posix.parse(fileName).name).startsWith(start))
        .map((start) => ({ table, length: start.length })),
    );
    return matches.sort((a, b) => b.length - a.length)[0]?.table;
  }
}
