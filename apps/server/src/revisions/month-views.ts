import { addMonths, groupBy, type Exact, type Month } from '@milkpool/figures';
import {
  byClass,
  priceChanges,
  priceSteps,
  type ByClass,
  type OrderNumber,
  type Pool,
  type PriceChange,
  type PriceStep,
  type ReportResult,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import { Revisions, type Revision, type RevisionOutcome } from './revisions';

/** A row of the list of closed months. */
export interface ClosedMonth extends Pick<
  Pool,
  'ppd' | 'uniformSkim' | 'uniformButterfat' | 'uniformPrice' | 'handlerValue' | 'producerCount'
> {
  month: Month;
  /** The latest. */
  revision: number;
  closedOn: string;
  producerLb: Exact;
  classLb: ByClass<Exact>;
}

/** A pool beside last month's, with the steps to its price and what moved it. */
export interface PoolComparison {
  steps: PriceStep[];
  lastMonth: Pool | null;
  changes: PriceChange[];
}

export type RevisionHeading = Pick<Revision, 'revision' | 'closedAt' | 'closedBy' | 'requestedBy' | 'reason'>;

export interface MonthView extends Revision, RevisionOutcome, PoolComparison {
  revisions: RevisionHeading[];
  reports: ReportTotals[];
}

export interface ReportTotals extends Pick<
  ReportResult,
  'reportId' | 'name' | 'kind' | 'handlerId' | 'inPool' | 'producerCount' | 'value' | 'producerValue' | 'netDueFund'
> {
  producerLb: Exact;
  classLb: ByClass<Exact>;
  adminAssessment: Exact;
  marketingService: Exact;
}

export function reportTotals(report: ReportResult): ReportTotals {
  const { reportId, name, kind, handlerId, inPool, producerCount, value, producerValue, netDueFund } = report;
  return {
    ...{ reportId, name, kind, handlerId, inPool, producerCount, value, producerValue, netDueFund },
    producerLb: report.producerMilk.pounds,
    classLb: byClass((use) => report.classes[use].pounds),
    adminAssessment: report.adminAssessment.amount,
    marketingService: report.marketingService.amount,
  };
}

/** Closed months, arranged for reading. */
@Injectable()
export class MonthViews {
  constructor(private readonly revisions: Revisions) {}

  /** Newest first. */
  async closedMonths(ctx: Context, order: OrderNumber): Promise<ClosedMonth[]> {
    const byMonth = groupBy(await this.revisions.list(ctx, { order }), ({ month }) => month);
    return [...byMonth.values()].reverse().map((revisions) => {
      const [{ month, closedOn, pool }] = revisions;
      const { ppd, uniformSkim, uniformButterfat, uniformPrice, handlerValue, producerCount } = pool;
      const pounds = { producerLb: pool.producerMilk.pounds, classLb: byClass((use) => pool.classes[use].pounds) };
      return {
        month,
        revision: revisions.length,
        closedOn,
        ppd,
        uniformSkim,
        uniformButterfat,
        uniformPrice,
        handlerValue,
        producerCount,
        ...pounds,
      };
    });
  }

  async month(ctx: Context, revision: Revision): Promise<MonthView> {
    const { order, month, pool } = revision;
    const all = await this.revisions.list(ctx, { order, month });
    return {
      ...revision,
      ...(await this.revisions.outcome(ctx, revision)),
      ...(await this.compare(ctx, order, month, pool)),
      revisions: all.map(({ revision, closedAt, closedBy, requestedBy, reason }) => ({
        revision,
        closedAt,
        closedBy,
        requestedBy,
        reason,
      })),
      reports: (await this.revisions.reports(ctx, revision)).map(reportTotals),
    };
  }

  async compare(ctx: Context, order: OrderNumber, month: Month, pool: Pool): Promise<PoolComparison> {
    const lastMonth = (await this.revisions.find(ctx, order, addMonths(month, -1)))?.pool ?? null;
    return { steps: priceSteps(pool), lastMonth, changes: lastMonth ? priceChanges(lastMonth, pool) : [] };
  }
}
