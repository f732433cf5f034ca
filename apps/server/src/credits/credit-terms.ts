import type { IsoDate, Month, Step } from '@milkpool/figures';
import {
  announcedTerms,
  countyName,
  CREDIT_FUNDS,
  creditRules,
  deliveryCounties,
  fundDates,
  marketingAreas,
  ratesAnnouncedBy,
  type CountyCorrection,
  type CreditKind,
  type CreditsCarried,
  type FundDates,
  type OrderNumber,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOrder, unrestricted, type Context } from '../core';
import { OrderSettings } from '../intake';
import { Revisions, type MonthBasis } from '../revisions';
import { FundStanding } from './inputs/fund-standing';
import { Geography } from './inputs/geography';

export interface FundTerms {
  kind: CreditKind;
  title: string;
  terms: Step[];
  dates: FundDates;
}

/** What is public of an order's credits in a month, before its close or after. */
export interface CreditRates {
  order: OrderNumber;
  month: Month;
  announcedBy: IsoDate;
  funds: FundTerms[];
  /** Why there is no mileage rate yet, if there is none. */
  missing: string | null;
  /** Whether the order has these credits, which come out of the pool. */
  hasPlantCredits: boolean;
  hasHurricaneCosts: boolean;
}

export interface CreditCounty {
  countyFips: string;
  county: string;
  /** Farms there earn the delivery credit, or are barred from the transportation credit. */
  kind: CreditKind;
  /** Whether staff's row put it on the list. */
  added: boolean;
}

function ratesOf(
  order: OrderNumber,
  month: Month,
  settings: Record<string, string>,
  mileage: CreditsCarried['mileage'],
): CreditRates {
  const { funds, plantCredits, hurricane } = creditRules(order, month);
  return {
    order,
    month,
    announcedBy: ratesAnnouncedBy(month),
    funds: funds.map((rules) => ({
      kind: rules.kind,
      title: CREDIT_FUNDS[rules.kind].title,
      terms: announcedTerms(rules, month, settings, mileage),
      dates: fundDates(rules, month),
    })),
    missing: mileage && 'missing' in mileage ? mileage.missing : null,
    hasPlantCredits: plantCredits !== null,
    hasHurricaneCosts: hurricane !== null,
  };
}

export function storedRates({ rules, month, filed, carried }: MonthBasis): CreditRates {
  return ratesOf(rules.order, month, filed.settings, carried.credits.mileage);
}

/** The rates and county lists, which every user of the order may see. */
@Injectable()
export class CreditTerms {
  constructor(
    private readonly revisions: Revisions,
    private readonly settings: OrderSettings,
    private readonly standing: FundStanding,
    private readonly geography: Geography,
  ) {}

  /** A closed month's are those that it was settled on. */
  async rates(ctx: Context, order: OrderNumber, month: Month): Promise<CreditRates> {
    const closed = await this.revisions.find(ctx, order, month);
    if (closed) return storedRates(await this.revisions.basis(ctx, closed));
    if (creditRules(order, month).funds.length === 0) return ratesOf(order, month, {}, null);
    const office = unrestricted(ctx);
    return ratesOf(
      order,
      month,
      await this.settings.inForce(office, order, month),
      await this.standing.mileage(office, order, month),
    );
  }

  /** The counties whose farms earn a delivery credit, and those whose farms earn no transportation credit. */
  async counties(ctx: Context, order: OrderNumber, month: Month): Promise<CreditCounty[]> {
    assertOrder(ctx.actor, order);
    const corrections = await this.geography.corrections(ctx, month);
    return creditRules(order, month).funds.flatMap((rules) => {
      const listWith = (rows: CountyCorrection[]): Set<string> =>
        rules.kind === 'delivery'
          ? deliveryCounties(order, rules, rows)
          : marketingAreas([order, rules.neighbor], rows);
      const shipped = listWith([]);
      return [...listWith(corrections)].sort().map((countyFips) => ({
        countyFips,
        county: countyName(countyFips),
        kind: rules.kind,
        added: !shipped.has(countyFips),
      }));
    });
  }
}
