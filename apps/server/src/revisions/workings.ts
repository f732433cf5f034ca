import type { Exact } from '@milkpool/figures';
import {
  countyName,
  Directory,
  isProducerMilk,
  reportIdOf,
  type MonthPrices,
  type ReportResult,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { isOffice, unrestricted, type Context } from '../core';
import { Deliveries, OrderSettings, type Pickup, type SettingInForce } from '../intake';
import { Checks } from './checks';
import { Revisions, type Revision } from './revisions';

export interface PricedPlant {
  plantId: string;
  name: string;
  countyFips: string | null;
  county: string | null;
  differential: Exact | null;
}

/** What a revision's lines refer to in `from`, as it stood at the close. */
export interface RevisionBasis {
  prices: MonthPrices;
  previousPrices: MonthPrices;
  baseCounty: string;
  baseDifferential: Exact | null;
  settings: SettingInForce[];
  /** The unobligated balance, and last month's uniform price where that month is in the system. */
  fundBalance: Exact | null;
  previousUniformPrice: Exact | null;
  plants: PricedPlant[];
}

function plantsNamedIn(reports: readonly ReportResult[]): Set<string> {
  return new Set(reports.flatMap(({ reportId, movements }) => [reportId, ...movements.map(({ plantId }) => plantId)]));
}

/** The inputs behind a stored figure, down to the rows of the files. */
@Injectable()
export class Workings {
  constructor(
    private readonly revisions: Revisions,
    private readonly checks: Checks,
    private readonly deliveries: Deliveries,
    private readonly settings: OrderSettings,
  ) {}

  async basis(ctx: Context, revision: Revision): Promise<RevisionBasis> {
    const { order, month, throughSubmissionId } = revision;
    const { rules, prices, previousPrices, differentials, filed, carried } = await this.revisions.basis(ctx, revision);
    const own = isOffice(ctx, order) ? null : plantsNamedIn(await this.revisions.reports(ctx, revision));
    const plants = filed.plants
      .filter(({ plantId }) => own?.has(plantId) ?? true)
      .map(({ plantId, name, countyFips }) => ({
        plantId,
        name,
        countyFips,
        county: countyFips && countyName(countyFips),
        differential: differentials[countyFips ?? ''] ?? null,
      }));
    return {
      prices,
      previousPrices,
      baseCounty: countyName(rules.baseCountyFips),
      baseDifferential: differentials[rules.baseCountyFips] ?? null,
      settings: await this.settings.rowsInForce(unrestricted(ctx), order, month, { throughSubmissionId }),
      fundBalance: carried.fundBalance,
      previousUniformPrice: carried.uniformPrice,
      plants,
    };
  }

  /** The pickups that a check pays for, by date. */
  async pickups(ctx: Context, revision: Revision, reportId: string, producerId: string): Promise<Pickup[]> {
    await this.checks.get(ctx, revision, reportId, producerId);
    const { order, month, throughSubmissionId } = revision;
    const { filed } = await this.revisions.basis(ctx, revision);
    const directory = new Directory({ ...filed, producers: [] }, order);
    const filter = { order, month, throughSubmissionId, producerIds: [producerId] };
    const pickups = await this.deliveries.pickups(unrestricted(ctx), filter);
    return pickups.filter((pickup) => isProducerMilk(pickup, directory) && reportIdOf(pickup, directory) === reportId);
  }
}
