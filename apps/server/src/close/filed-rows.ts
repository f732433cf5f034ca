import { addMonths, type Finding, type Month } from '@milkpool/figures';
import { isPoolKind, restateOpenings, type Filed, type OrderNumber, type Plant } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import {
  adjustmentsTable,
  Book,
  deductionsTable,
  Deliveries,
  OrderSettings,
  reportsTable,
  Submissions,
} from '../intake';
import { Registry } from '../registry';
import { Revisions } from '../revisions';
import { nonpoolUtilizationTable, otherOrderClassesTable, SECOND_APPROVAL } from './tables';

export interface MonthRows {
  filed: Omit<Filed, 'credits' | 'regulation' | 'distances'>;
  /** The whole registry of plants, of which `filed` holds those that the month refers to. */
  allPlants: Plant[];
  newlyPooledPlantIds: string[];
  warnings: Finding[];
}

/** The period is the same on every row, so it is not stored with them. */
function withoutPeriod<Row extends { order: OrderNumber; month: Month }>(rows: Row[]): Omit<Row, 'order' | 'month'>[] {
  return rows.map(({ order, month, ...row }) => row);
}

function distinct<Row, Key extends keyof Row>(rows: readonly Row[], key: Key): Set<Row[Key]> {
  return new Set(rows.map((row) => row[key]));
}

/** Reads one order's month out of the book, with the registry rows that it refers to. */
@Injectable()
export class FiledRows {
  constructor(
    private readonly book: Book,
    private readonly deliveries: Deliveries,
    private readonly registry: Registry,
    private readonly settings: OrderSettings,
    private readonly submissions: Submissions,
    private readonly revisions: Revisions,
  ) {}

  async read(ctx: Context, order: OrderNumber, month: Month): Promise<MonthRows> {
    const period = { order, month };
    const before = addMonths(month, -1);
    const deliveries = await this.deliveries.totals(ctx, order, month);
    const reported = withoutPeriod(await this.book.rows(ctx, reportsTable, period));
    const { lines: reportLines, warnings } = restateOpenings(
      reported,
      await this.revisions.closingInventories(ctx, order, before),
    );
    const nonpoolLines = withoutPeriod(await this.book.rows(ctx, nonpoolUtilizationTable, period));
    const { [SECOND_APPROVAL.name]: _, ...settings } = await this.settings.inForce(ctx, order, month);

    const allPlants = await this.registry.plants(ctx, month);
    const plantIds = new Set([
      ...distinct(deliveries, 'plantId'),
      ...distinct(deliveries, 'divertedFrom'),
      ...reportLines.flatMap(({ reportId, otherPlantId }) => [reportId, otherPlantId]),
      ...nonpoolLines.flatMap(({ plantId, otherPlantId }) => [plantId, otherPlantId]),
    ]);
    const plants = allPlants.filter((plant) => plant.order === order || plantIds.has(plant.plantId));
    const producerIds = [...distinct(deliveries, 'producerId')];
    const producers = await this.registry.producers(ctx, month, { producerIds });
    const handlerIds = new Set([
      ...distinct(plants, 'handlerId'),
      ...distinct(deliveries, 'handlerId'),
      ...distinct(producers, 'cooperativeId'),
      ...distinct(reportLines, 'reportId'),
    ]);

    return {
      filed: {
        handlers: (await this.registry.handlers(ctx, month)).filter(({ handlerId }) => handlerIds.has(handlerId)),
        plants,
        producers,
        deliveries,
        reportLines,
        deductions: withoutPeriod(await this.book.rows(ctx, deductionsTable, period)),
        adjustments: withoutPeriod(await this.book.rows(ctx, adjustmentsTable, period)),
        nonpoolLines,
        otherOrderClasses: withoutPeriod(await this.book.rows(ctx, otherOrderClassesTable, period)),
        settings,
      },
      allPlants,
      newlyPooledPlantIds: await this.unregulatedIn(ctx, before, plants),
      warnings: [...warnings, ...(await this.submissions.warnings(ctx, order, month))],
    };
  }

  /** The pool plants that no order regulated in an earlier month, § 1000.44(a)(1)(ii). */
  private async unregulatedIn(ctx: Context, month: Month, plants: readonly Plant[]): Promise<string[]> {
    const plantIds = plants.filter(({ kind }) => isPoolKind(kind)).map(({ plantId }) => plantId);
    const then = await this.registry.plants(ctx, month, { plantIds });
    const regulated = new Set(
      then.filter(({ kind }) => isPoolKind(kind) || kind === 'other_order').map(({ plantId }) => plantId),
    );
    return plantIds.filter((plantId) => !regulated.has(plantId));
  }
}
