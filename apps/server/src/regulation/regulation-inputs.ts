import { addMonths, indexBy, sortBy, type Month } from '@milkpool/figures';
import { Standards, type QualificationFacts, type RegulationFiled } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import { Book, type Period } from '../intake';
import { PoolingHistory } from './pooling-history';
import { electionsTable, overridesTable, unitsTable } from './tables';

export interface RegulationInput {
  filed: RegulationFiled;
  qualification: QualificationFacts;
}

/** Earliest first. */
function holdingIn<Row extends { fromMonth: Month; throughMonth: Month | null }>(rows: Row[], month: Month): Row[] {
  const holding = rows.filter(({ fromMonth, throughMonth }) => fromMonth <= month && month <= (throughMonth ?? month));
  return sortBy(holding, ({ fromMonth }) => fromMonth);
}

/** This area's part of a month's input. It reads every handler's rows. */
@Injectable()
export class RegulationInputs {
  constructor(
    private readonly book: Book,
    private readonly history: PoolingHistory,
  ) {}

  async forMonth(ctx: Context, { order, month }: Period): Promise<RegulationInput> {
    const rows = await this.book.rows(ctx, electionsTable, { order, month });
    return {
      filed: { elections: rows.map(({ order, month, ...election }) => election) },
      qualification: await this.qualification(ctx, { order, month }),
    };
  }

  async qualification(ctx: Context, period: Period): Promise<QualificationFacts> {
    const { order, month } = period;
    const overrides = await this.book.rows(ctx, overridesTable, { order });
    const units = holdingIn(await this.book.rows(ctx, unitsTable, { order }), month);
    const electedBefore = await this.book.rows(ctx, electionsTable, { order, month: addMonths(month, -1) });
    const standardsIn = (earlier: Month): Standards => new Standards(order, earlier, holdingIn(overrides, earlier));
    return {
      overrides: holdingIn(overrides, month),
      units: [...indexBy(units, ({ plantId }) => plantId).values()].map(({ unitId, plantId }) => ({ unitId, plantId })),
      monthBefore: await this.history.monthBefore(ctx, period),
      missedTouchBaseIds: await this.history.missedTouchBase(ctx, period, standardsIn),
      statePooledPlantIds: electedBefore.filter(({ option }) => option === 'c').map(({ reportId }) => reportId),
    };
  }
}
