import { indexBy, sortBy, type Month, type Source } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../core';
import { Book, type AsItStood } from '../book/book';
import { BUILT_IN_SETTINGS, type SettingDefinition } from './settings';
import { settingsTableOf } from './settings-table';

export interface SettingInForce {
  name: string;
  value: string;
  /** The month for which it was set. */
  month: Month;
  source: Source;
}

/** The names that the `settings` table accepts, and the values in force. */
@Injectable()
export class OrderSettings {
  private readonly known = indexBy(BUILT_IN_SETTINGS, ({ name }) => name);
  readonly table = settingsTableOf(this.known);

  constructor(private readonly book: Book) {}

  /** Adds an area's own settings. Call it in `onModuleInit`. */
  register(...settings: SettingDefinition[]): void {
    for (const setting of settings) {
      if (this.known.has(setting.name)) throw new Error(`The setting ${setting.name} is registered twice.`);
      this.known.set(setting.name, setting);
    }
  }

  definitions(): SettingDefinition[] {
    return [...this.known.values()];
  }

  /** In the order of their names. */
  async rowsInForce(
    ctx: Context,
    order: OrderNumber,
    month: Month,
    asItStood: AsItStood = {},
  ): Promise<SettingInForce[]> {
    const rows = await this.book.rows(ctx, this.table, { ...asItStood, order, throughMonth: month });
    const holding = rows.filter((row) => row.month === month || this.known.get(row.name)?.holds === 'until_changed');
    const latest = indexBy(
      sortBy(holding, (row) => row.month),
      ({ name }) => name,
    );
    return sortBy(latest.values(), ({ name }) => name);
  }

  /** The values by name. */
  async inForce(
    ctx: Context,
    order: OrderNumber,
    month: Month,
    asItStood: AsItStood = {},
  ): Promise<Record<string, string>> {
    const rows = await this.rowsInForce(ctx, order, month, asItStood);
    return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
  }
}
