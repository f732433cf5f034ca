import { addMonths, blocking, Refusal, type Finding, type Month } from '@milkpool/figures';
import {
  dueDates,
  orderRules,
  priceDiscrepancies,
  SURVEY_PERIODS,
  type MonthFacts,
  type MonthInput,
  type OrderNumber,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Funds } from '../accounts/funds.service';
import { assertOrder, unrestricted, type Context } from '../core';
import { CreditInputs } from '../credits/credit-inputs';
import { MarginInstalments } from '../margin/instalments';
import { Prices } from '../prices';
import { RegulationInputs } from '../regulation/regulation-inputs';
import { Revisions, type MonthBasis, type Revision } from '../revisions';
import { FiledRows, type MonthRows } from './filed-rows';
import { Standing, type UnpaidStanding } from './standing';

type PriceInput = Pick<MonthInput, 'prices' | 'previousPrices'>;

/** A month as the book now has it. */
export interface GatheredMonth {
  facts: MonthFacts;
  /** Null where one is missing; `findings` then says which. */
  prices: PriceInput | null;
  /** What stands in the way outside the month's own rows: its prices, the months before, unpaid handlers. */
  findings: Finding[];
  unpaid: UnpaidStanding[];
  /** The latest revision, if the month is closed. */
  closed: Revision | null;
}

/** What a first close takes from outside the month's rows, and every revision then keeps. */
interface Settled extends Pick<
  MonthInput,
  'rules' | 'dueDates' | 'previousDifferentials' | 'marginInstalments' | 'excludedHandlerIds'
> {
  carried: Pick<MonthInput['carried'], 'fundBalance' | 'uniformPrice' | 'overpaid'>;
  baseDifferential?: string;
}

type Surroundings = Pick<GatheredMonth, 'prices' | 'findings' | 'unpaid'> & { settled: Settled };

function asAnnounced(terms: MonthBasis): Surroundings {
  const { prices, previousPrices, rules, differentials } = terms;
  const settled = { ...terms, baseDifferential: differentials[rules.baseCountyFips] };
  return { settled, prices: { prices, previousPrices }, findings: [], unpaid: [] };
}

/** Gathers all that `settleMonth` needs. It reads every handler's rows, whoever asks, so show a handler only its own. */
@Injectable()
export class MonthInputs {
  constructor(
    private readonly rows: FiledRows,
    private readonly revisions: Revisions,
    private readonly prices: Prices,
    private readonly funds: Funds,
    private readonly standing: Standing,
    private readonly instalments: MarginInstalments,
    private readonly credits: CreditInputs,
    private readonly regulation: RegulationInputs,
  ) {}

  async gather(asked: Context, order: OrderNumber, month: Month): Promise<GatheredMonth> {
    assertOrder(asked.actor, order);
    const ctx = unrestricted(asked);
    const closed = await this.revisions.find(ctx, order, month);
    const rows = await this.rows.read(ctx, order, month);
    const { settled, ...surroundings } = closed
      ? asAnnounced(await this.revisions.basis(ctx, closed))
      : await this.forFirstClose(ctx, order, month, rows);

    const { deliveries, reportLines, settings, plants } = rows.filed;
    const inHand = { order, month, closed, deliveries, reportLines, settings, plants: rows.allPlants };
    const credits = await this.credits.forMonth(ctx, inHand, settled.rules);
    const regulation = await this.regulation.forMonth(ctx, inHand);
    const { baseCountyFips } = settled.rules;
    const counties = [baseCountyFips, ...plants.flatMap(({ countyFips }) => countyFips ?? []), ...credits.countyFips];
    const differentials = await this.prices.differentials(ctx, month, counties);
    const closings = await this.revisions.closingInventories(ctx, order, addMonths(month, -1));
    const latestClosings = [...closings].flatMap(([reportId, history]) =>
      history.slice(-1).map((last) => [reportId, last] as const),
    );

    const facts: MonthFacts = {
      month,
      rules: credits.rules,
      dueDates: settled.dueDates,
      differentials: {
        ...differentials,
        ...(settled.baseDifferential && { [baseCountyFips]: settled.baseDifferential }),
      },
      previousDifferentials: settled.previousDifferentials,
      filed: { ...rows.filed, distances: credits.distances, credits: credits.filed, regulation: regulation.filed },
      carried: {
        ...settled.carried,
        closingInventory: closings.size > 0 ? Object.fromEntries(latestClosings) : null,
        newlyPooledPlantIds: rows.newlyPooledPlantIds,
        credits: credits.carried,
        qualification: regulation.qualification,
      },
      marginInstalments: settled.marginInstalments,
      rowWarnings: rows.warnings,
      excludedHandlerIds: settled.excludedHandlerIds,
      announced: closed?.pool ?? null,
    };
    return { facts, closed, ...surroundings };
  }

  private async forFirstClose(
    ctx: Context,
    order: OrderNumber,
    month: Month,
    { filed }: MonthRows,
  ): Promise<Surroundings> {
    const before = addMonths(month, -1);
    const rules = orderRules(order, month);
    const dates = dueDates(order, month, filed.settings['announced_on']);
    // An audit bills its own differences, so what was overpaid is taken from the month as it was first closed.
    const earlier = (await this.revisions.closedMonths(ctx, order)).findLast((closed) => closed < month);
    const lastClose = earlier === undefined ? null : await this.revisions.get(ctx, order, earlier, 1);
    const unpaid = await this.standing.unpaid(ctx, order, month, dates);
    const priced = await this.pricesFor(ctx, month);
    const producerIds = filed.producers.map(({ producerId }) => producerId);

    const settled: Settled = {
      rules,
      dueDates: dates,
      previousDifferentials: await this.prices.differentials(ctx, before, [rules.baseCountyFips]),
      marginInstalments: await this.instalments.forMonth(ctx, order, month, producerIds),
      excludedHandlerIds: unpaid.handlers.filter(({ excluded }) => excluded).map(({ handlerId }) => handlerId),
      carried: {
        fundBalance: await this.funds.balanceBefore(
          ctx,
          order,
          'producer_settlement',
          month,
          filed.settings['fund_balance'] ?? null,
        ),
        uniformPrice: lastClose?.month === before ? lastClose.pool.uniformPrice : null,
        overpaid: lastClose ? (await this.revisions.storedOutcome(ctx, lastClose)).overpaid : [],
      },
    };
    const findings = [...(await this.standing.sequence(ctx, order, month)), ...priced.findings, ...unpaid.findings];
    return { settled, prices: priced.prices, findings, unpaid: unpaid.handlers };
  }

  private async pricesFor(ctx: Context, month: Month): Promise<Pick<GatheredMonth, 'prices' | 'findings'>> {
    const book = await this.prices.priceBook(ctx);
    try {
      const prices = { prices: book.forMonth(month), previousPrices: book.forMonth(addMonths(month, -1)) };
      return { prices, findings: SURVEY_PERIODS.flatMap((period) => priceDiscrepancies(book, period, month)) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { prices: null, findings: [blocking('missing-price', error.message)] };
    }
  }
}
