import { Refusal } from '@milkpool/figures';
import type { Values } from '@milkpool/tables';
import { maySee, type Actor, type Context } from '../../core';
import { OwnReports } from '../book/own-reports';
import { mayFile } from '../book/visibility';
import { monthOfRow, orderOfRow, type TableDefinition } from '../catalog/table-definition';

export interface Objection {
  /** The key of the column at fault. */
  key: string;
  message: string;
}

/** Which rows an actor may file, replace or withdraw. */
export class FilingRights {
  private constructor(
    private readonly actor: Actor,
    private readonly own: OwnReports | null,
  ) {}

  static async of(ctx: Context): Promise<FilingRights> {
    const { actor } = ctx;
    return new FilingRights(actor, actor.role === 'handler' ? await OwnReports.of(ctx, actor.handlerId) : null);
  }

  objectionToTable(table: TableDefinition): string | null {
    return mayFile(this.actor, table) ? null : `Only the market administrator's staff may file ${table.name}.`;
  }

  objectionTo(row: Values): Objection | null {
    const { actor, own } = this;
    if (actor.orders !== null && !maySee(actor, { order: orderOfRow(row) })) {
      return { key: 'order', message: `You may not file for order ${row.order}. Leave its rows out.` };
    }
    if (!own) return null;
    if ('handlerId' in row && row.handlerId !== actor.handlerId) {
      return { key: 'handlerId', message: `You may file only for handler ${actor.handlerId}. Leave other rows out.` };
    }
    for (const key of ['reportId', 'divertedFrom']) {
      const id = row[key];
      if (typeof id !== 'string' || own.has(id, monthOfRow(row))) continue;
      return { key, message: `${id} is not a plant or report of handler ${actor.handlerId}. Check the identifier.` };
    }
    return null;
  }

  assertMayChange(table: TableDefinition, row: Values): void {
    const objection = this.objectionToTable(table) ?? this.objectionTo(row)?.message;
    if (objection) throw new Refusal(objection);
  }
}
