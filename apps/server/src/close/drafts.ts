import { dec, indexBy, money, Refusal, type Exact, type Finding, type Month } from '@milkpool/figures';
import {
  blendedPrice,
  Directory,
  priceChanges,
  PriceBook,
  settleMonth,
  summaryOf,
  type FundObligation,
  type MonthInput,
  type MonthPrices,
  type PartiallyRegulatedResult,
  type Pool,
  type PriceChange,
  type ProductPrices,
  type ReportResult,
  type SurveyPeriod,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOffice, type Context } from '../core';
import { monthCredits, type MonthCredits } from '../credits/month-credits';
import type { Period } from '../intake';
import { Prices } from '../prices';
import {
  MonthViews,
  reportTotals,
  Revisions,
  type ListedCheck,
  type PoolComparison,
  type ReportTotals,
} from '../revisions';
import { calculate } from './calculation';
import { digestOf } from './fingerprint';
import { MonthInputs } from './month-inputs';

export interface DraftFigures extends PoolComparison {
  /** Hand it to the close, to be sure of closing what was looked at. */
  digest: string;
  pool: Pool;
  totals: ReportTotals[];
  reports: ReportResult[];
  obligations: FundObligation[];
  credits: MonthCredits;
  partiallyRegulated: PartiallyRegulatedResult[];
  /** For a closed month: what each report's net would change by. */
  differences: { reportId: string; handlerId: string; before: Exact; after: Exact; change: Exact }[];
}

export interface Draft extends Period {
  /** The revision that closing would make. */
  revision: number;
  findings: readonly Finding[];
  /** Null while anything blocks. */
  figures: DraftFigures | null;
  /** In the layout of summary.json, where it was asked for. */
  summary?: Record<string, unknown>;
}

export interface DraftChecks {
  /** That of the draft to which they belong. */
  digest: string;
  checks: ListedCheck[];
}

export interface WhatIfQuestion extends Period {
  withoutHandlerIds?: string[];
  /** Survey prices in place of the month's own: those behind the class prices, and those behind the advanced prices. */
  monthly?: Partial<ProductPrices>;
  twoWeek?: Partial<ProductPrices>;
  fundAddition?: Exact;
}

export interface WhatIf extends Period {
  base: Pool;
  changed: Pool;
  /** In the PPD or the uniform skim price, and in the uniform price. */
  priceChange: Exact;
  uniformPriceChange: Exact;
  changes: PriceChange[];
}

/** Runs the real calculation and stores nothing. */
@Injectable()
export class Drafts {
  constructor(
    private readonly inputs: MonthInputs,
    private readonly revisions: Revisions,
    private readonly views: MonthViews,
    private readonly prices: Prices,
  ) {}

  async draft(ctx: Context, { order, month }: Period, withSummary = false): Promise<Draft> {
    assertOffice(ctx, order);
    ctx.progress(`Reading order ${order}, ${month}`);
    const gathered = await this.inputs.gather(ctx, order, month);
    const heading = { order, month, revision: (gathered.closed?.revision ?? 0) + 1 };
    try {
      ctx.progress(`Settling order ${order}, ${month}`);
      const calculation = calculate(gathered);
      const { input, result } = calculation;
      const { pool, reports, obligations, partiallyRegulated, findings } = result;
      const { closed } = gathered;
      const before = closed && (await this.revisions.reports(ctx, closed));
      const credits = {
        ...heading,
        credits: result.credits,
        before: closed && (await this.revisions.storedOutcome(ctx, closed)).credits,
        directory: new Directory(input.filed, order),
      };
      const figures = {
        ...{ digest: digestOf(calculation), pool, totals: reports.map(reportTotals), reports, obligations },
        ...{ credits: monthCredits(credits, null), partiallyRegulated },
        ...(await this.views.compare(ctx, order, month, pool)),
        differences: before ? netDifferences(before, reports) : [],
      };
      return { ...heading, findings, figures, ...(withSummary && { summary: summaryOf(result, heading.revision) }) };
    } catch (error) {
      if (!(error instanceof Refusal) || error.findings.length === 0) throw error;
      return { ...heading, findings: error.findings, figures: null };
    }
  }

  /** Kept apart from the draft, which is run far more often and would be many times the size. */
  async checks(ctx: Context, { order, month }: Period): Promise<DraftChecks> {
    assertOffice(ctx, order);
    ctx.progress(`Working out the checks of order ${order}, ${month}`);
    const calculation = calculate(await this.inputs.gather(ctx, order, month));
    const directory = new Directory(calculation.input.filed, order);
    const checks = calculation.result.checks.map(({ grossLines, lessLines, ...totals }) => ({
      ...totals,
      producerName: directory.producer(totals.producerId).name,
    }));
    return { digest: digestOf(calculation), checks };
  }

  /** A closed month is asked about as it was announced; an open one as it now stands. */
  async whatIf(ctx: Context, question: WhatIfQuestion): Promise<WhatIf> {
    const { order, month, withoutHandlerIds = [], fundAddition } = question;
    assertOffice(ctx, order);
    ctx.progress('Settling the month as it is');
    const { input, pool: base } = await this.base(ctx, question);
    const unknown = withoutHandlerIds.find((id) => !input.filed.handlers.some(({ handlerId }) => handlerId === id));
    if (unknown !== undefined)
      throw new Refusal(`Handler ${unknown} has no part in order ${order}, ${month}. Check the identifier.`);

    ctx.progress('Settling it with the change');
    const { pool: changed } = settleMonth({
      ...input,
      prices: await this.pricesIf(ctx, input.prices, question),
      filed: {
        ...input.filed,
        settings: { ...input.filed.settings, ...(fundAddition && { fund_addition: fundAddition }) },
      },
      excludedHandlerIds: [...input.excludedHandlerIds, ...withoutHandlerIds],
    });
    return {
      ...{ order, month, base, changed },
      priceChange: money(dec(blendedPrice(changed)).minus(blendedPrice(base))),
      uniformPriceChange: money(dec(changed.uniformPrice).minus(base.uniformPrice)),
      changes: priceChanges(base, changed),
    };
  }

  private async base(ctx: Context, { order, month }: Period): Promise<{ input: MonthInput; pool: Pool }> {
    const announced = await this.revisions.find(ctx, order, month, 1);
    if (announced) return { input: await this.revisions.input(ctx, announced), pool: announced.pool };
    const { input, result } = calculate(await this.inputs.gather(ctx, order, month));
    return { input, pool: result.pool };
  }

  /** The supposed survey prices go through § 1000.50 as equivalent prices would, so every class price follows. */
  private async pricesIf(
    ctx: Context,
    actual: MonthPrices,
    { month, monthly, twoWeek }: WhatIfQuestion,
  ): Promise<MonthPrices> {
    const supposed = [...supposedPrices(month, 'monthly', monthly), ...supposedPrices(month, 'two_week', twoWeek)];
    if (supposed.length === 0) return actual;
    const { records } = await this.prices.priceBook(ctx);
    const kept = records.equivalents.filter(
      (real) =>
        !supposed.some(
          ({ period, product }) => real.month === month && real.period === period && real.product === product,
        ),
    );
    return new PriceBook({ ...records, equivalents: [...kept, ...supposed] }).forMonth(month);
  }
}

function supposedPrices(
  month: Month,
  period: SurveyPeriod,
  prices: Partial<ProductPrices> = {},
): PriceBook['records']['equivalents'] {
  const source = { submissionId: 0, file: 'what-if', row: 0 };
  return (Object.keys(prices) as (keyof ProductPrices)[]).flatMap((product) => {
    const price = prices[product];
    return price === undefined ? [] : [{ month, period, product, price, reason: 'What if', source }];
  });
}

function netDifferences(before: readonly ReportResult[], after: readonly ReportResult[]): DraftFigures['differences'] {
  const [was, is] = [indexBy(before, ({ reportId }) => reportId), indexBy(after, ({ reportId }) => reportId)];
  return [...new Map([...was, ...is]).values()].flatMap(({ reportId, handlerId }) => {
    const nets = { before: was.get(reportId)?.netDueFund ?? '0.00', after: is.get(reportId)?.netDueFund ?? '0.00' };
    const change = dec(nets.after).minus(nets.before);
    return change.isZero() ? [] : [{ reportId, handlerId, ...nets, change: money(change) }];
  });
}
