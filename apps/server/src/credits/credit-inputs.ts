import {
  CREDIT_FUNDS,
  creditRules,
  currentFips,
  Directory,
  fundRules,
  monthHauls,
  springYear,
  withReducedSurcharge,
  type CreditsCarried,
  type CreditsFiled,
  type Distance,
  type MonthInput,
  type OrderRules,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Postings } from '../accounts/postings.service';
import type { Context } from '../core';
import { Book } from '../intake';
import { Registry } from '../registry';
import type { MonthInHand } from '../revisions';
import { FundStanding } from './inputs/fund-standing';
import { Geography } from './inputs/geography';
import { OtherMonths } from './inputs/other-months';
import { disallowancesTable, hurricaneCostsTable, springShipmentsTable } from './tables';

export interface CreditsInput {
  filed: CreditsFiled;
  carried: CreditsCarried;
  /** Only those that the month needs. */
  distances: Distance[];
  /** Counties whose differentials the credits need, beyond those of the month's plants. */
  countyFips: string[];
  /** The order's rules, with any temporary Class I increase as staff have reduced it. */
  rules: OrderRules;
}

/** One credit's share of what is filed and of what is carried. */
interface Part<Filed extends keyof CreditsFiled, Carried extends keyof CreditsCarried> {
  filed: Pick<CreditsFiled, Filed>;
  carried: Pick<CreditsCarried, Carried>;
}

/** Gathers the credits' part of a month's input. It reads nothing for a credit that the order does not have. */
@Injectable()
export class CreditInputs {
  constructor(
    private readonly book: Book,
    private readonly registry: Registry,
    private readonly geography: Geography,
    private readonly standing: FundStanding,
    private readonly otherMonths: OtherMonths,
    private readonly postings: Postings,
  ) {}

  async forMonth(ctx: Context, inHand: MonthInHand, rules: OrderRules): Promise<CreditsInput> {
    const { order, month, closed, deliveries, plants, settings } = inHand;
    const { funds } = creditRules(order, month);
    const producerIds = [...new Set(deliveries.map(({ producerId }) => producerId))];
    const producers = funds.length > 0 ? await this.registry.producers(ctx, month, { producerIds }) : [];
    const directory = new Directory({ handlers: [], plants, producers }, order);

    const claimed = deliveries.filter(({ credit }) => credit !== null);
    const countyFips = [
      ...new Set(claimed.flatMap(({ producerId }) => directory.producers.get(producerId)?.countyFips ?? [])),
    ];
    const claimedIn = new Set(countyFips.map(currentFips));
    const corrections = claimedIn.size > 0 ? await this.geography.corrections(ctx, month) : [];
    const counties = corrections.filter((row) => claimedIn.has(currentFips(row.countyFips)));

    const delivery = await this.delivery(ctx, inHand, directory);
    const transportation = await this.transportation(ctx, inHand);
    const hurricane = await this.hurricane(ctx, inHand);
    const standing = await this.standing.of(ctx, inHand, funds);
    return {
      filed: { counties, ...delivery.filed, ...transportation.filed, ...hurricane.filed },
      carried: { ...standing, ...delivery.carried, ...transportation.carried, ...hurricane.carried },
      distances: await this.geography.distances(ctx, month, monthHauls(inHand, directory)),
      countyFips,
      rules: closed ? rules : withReducedSurcharge(rules, settings),
    };
  }

  /** Called in a close's transaction, before its obligations are posted. */
  async openFunds(ctx: Context, { rules: { order }, month, filed }: MonthInput): Promise<void> {
    for (const { kind } of creditRules(order, month).funds) {
      const { fund, balanceSetting } = CREDIT_FUNDS[kind];
      const opening = filed.settings[balanceSetting];
      if (opening !== undefined) await this.postings.open(ctx, order, fund, month, opening);
    }
  }

  private async delivery(
    ctx: Context,
    inHand: MonthInHand,
    directory: Directory,
  ): Promise<Part<'disallowances', 'unclaimedHauls'>> {
    const { order, month } = inHand;
    const rules = fundRules(order, month, 'delivery');
    const notices = rules ? await this.book.rows(ctx, disallowancesTable, { order, month }) : [];
    const disallowances = notices.flatMap(({ source, handlerId, plantId, origin, noticedOn, disallowedOn, reason }) =>
      disallowedOn === null ? [] : [{ source, handlerId, plantId, origin, noticedOn, disallowedOn, reason }],
    );
    const unclaimedHauls = rules ? await this.geography.nonMemberHauls(ctx, inHand, rules, directory) : [];
    return { filed: { disallowances }, carried: { unclaimedHauls } };
  }

  private async transportation(
    ctx: Context,
    { order, month, deliveries }: MonthInHand,
  ): Promise<Part<'springShipments', 'springShipments'>> {
    const claimed = deliveries.filter(({ credit }) => credit === 'transportation');
    const producerIds = [...new Set(claimed.map(({ producerId }) => producerId))];
    if (producerIds.length === 0) return { filed: { springShipments: [] }, carried: { springShipments: null } };
    const where = { year: springYear(month), producerId: producerIds };
    return {
      filed: { springShipments: await this.book.rows(ctx, springShipmentsTable, { order, where }) },
      carried: { springShipments: await this.otherMonths.spring(ctx, order, month, producerIds) },
    };
  }

  private async hurricane(
    ctx: Context,
    { order, month }: MonthInHand,
  ): Promise<Part<'hurricaneCosts', 'hurricanePayments'>> {
    const rules = creditRules(order, month).hurricane;
    const hurricaneCosts = rules ? await this.book.rows(ctx, hurricaneCostsTable, { order }) : [];
    const hurricanePayments =
      rules && hurricaneCosts.length > 0 ? await this.otherMonths.hurricanePayments(ctx, order, month, rules.from) : [];
    return { filed: { hurricaneCosts }, carried: { hurricanePayments } };
  }
}
