import { amountLine, dec, exact, indexBy, money, sumBy, type Line } from '@milkpool/figures';
import { FUND_NAMES, type FundObligation, type Handler, type ReportResult } from '@milkpool/orders';
import { addresseeOf, letterhead } from '../issue';
import { amount, day, dollars, figure, row, table, total } from '../model';
import type { Block, Document, Fact, Table } from '../model';
import { accountPart, balanceLabel, type AccountPeriod } from './account-part';
import { changesSince, type Comparison } from './changes';
import { named, type SettledMonth } from './settled-month';
import { assessmentLines, reportPart, settlementLines } from './report-part';

/** One handler's share of a revision. */
export interface HandlerFigures {
  reports: ReportResult[];
  obligations: FundObligation[];
}

export interface HandlerMonth extends HandlerFigures {
  handler: Handler;
  account: AccountPeriod;
  /** Its figures in the revision before; none for revision 1. */
  before: HandlerFigures;
  /** Sections that other areas add. */
  extraBlocks: Block[];
}

const ONLY_THE_CHANGE = 'Only the change is billed or credited. The account below gives its due date.';

/** The monthly statement of § 1000.25(c)(7): what is due and the account first, then the workings of each report. */
export function handlerStatement(month: SettledMonth, figures: HandlerMonth): Document {
  const { handler, reports, obligations, account } = figures;
  const changes = changesSince(month.revision, comparisons(figures.before, figures), ONLY_THE_CHANGE);
  return {
    ...letterhead(month, 'Handler’s statement', `handler ${handler.handlerId}`),
    stamp: changes.stamp,
    addressee: addresseeOf(handler),
    facts: [
      { label: 'Handler', value: handler.handlerId },
      { label: 'Statement date', value: day(account.date) },
      { label: 'Revision', value: String(month.revision) },
      ...producerPrices(month),
      { label: 'Pay producers by', value: day(month.dueDates.finalPayment) },
      { label: 'Pay cooperatives by', value: day(month.dueDates.finalToCooperatives) },
    ],
    highlights: [
      { label: 'Pounds of producer milk', value: figure(exact(sumBy(reports, (each) => each.producerMilk.pounds))) },
      { label: 'Value at class prices', value: dollars(money(sumBy(reports, (each) => each.value))) },
      settlementHighlight(obligations),
      { label: balanceLabel(account.balance), value: dollars(money(dec(account.balance).abs())) },
    ],
    blocks: [
      obligationTable(obligations),
      ...changes.blocks,
      ...accountPart(account),
      ...reports.flatMap((report) => reportPart(month, report)),
      ...figures.extraBlocks,
    ],
  };
}

function producerPrices({ pool }: SettledMonth): Fact[] {
  return pool.ppd === null
    ? [{ label: 'Uniform price, base zone', value: dollars(pool.uniformPrice) }]
    : [{ label: 'PPD, base zone', value: dollars(pool.ppd) }];
}

function settlementHighlight(obligations: FundObligation[]): Fact {
  const settlement = obligations.filter(({ fund }) => fund === 'producer_settlement');
  const net = sumBy(settlement, (each) => each.amount);
  return { label: `Due ${net.lt(0) ? 'from' : 'to'} the settlement fund`, value: dollars(money(net.abs())) };
}

function obligationLabel({ fund, basis }: FundObligation): string {
  return basis === 'partially_regulated' ? `${FUND_NAMES[fund]}, partially regulated plant` : FUND_NAMES[fund];
}

function obligationTable(obligations: FundObligation[]): Table {
  const owed = obligations.filter((each) => dec(each.amount).gte(0));
  const receivable = obligations.filter((each) => dec(each.amount).lt(0));
  const rows = obligations.map((each) => {
    const size = amount(dec(each.amount).abs());
    return row(obligationLabel(each), each.cite, day(each.due), ...(owed.includes(each) ? [size, null] : [null, size]));
  });
  const totals = [owed, receivable].map((side) => amount(sumBy(side, (each) => each.amount).abs()));
  return table({
    title: 'Amounts for the month',
    columns: [
      { title: 'Item', wide: true },
      { title: 'Paragraph', quiet: true, width: 16 },
      { title: 'Due', width: 14 },
      { title: 'You pay', width: 14 },
      { title: 'You receive', width: 14 },
    ],
    rows: [...rows, total('Total', null, null, ...totals)],
  });
}

function obligationLine(obligation: FundObligation): Line {
  const { fund, basis, cite } = obligation;
  return amountLine({ key: `${fund}.${basis}`, label: obligationLabel(obligation), cite, amount: obligation.amount });
}

function comparisons(before: HandlerFigures, now: HandlerFigures): Comparison[] {
  const byId = (reports: ReportResult[]): Map<string, ReportResult> => indexBy(reports, (report) => report.reportId);
  const [earlier, later] = [byId(before.reports), byId(now.reports)];

  const byReport = [...byId([...before.reports, ...now.reports])].flatMap(([id, { name }]) => {
    const compare = (part: string, result: string, linesOf: (report: ReportResult) => Line[]): Comparison => {
      const [was, is] = [earlier.get(id), later.get(id)];
      return {
        title: `${named(name, id)}: ${part}`,
        result,
        before: was ? linesOf(was) : [],
        now: is ? linesOf(is) : [],
      };
    };
    return [
      compare('settlement', 'Net, due to the fund', settlementLines),
      compare('assessments', 'Assessments', assessmentLines),
      compare('milk from cooperatives’ plants', 'Classified value', transferLines),
    ];
  });
  const byFund = {
    title: 'By fund',
    result: 'Net for the month',
    before: before.obligations.map(obligationLine),
    now: now.obligations.map(obligationLine),
  };
  return [...byReport, byFund];
}

function transferLines({ cooperativeTransfers }: ReportResult): Line[] {
  return cooperativeTransfers.flatMap(({ plantId, lines }) =>
    lines.map((line) => ({ ...line, label: `${line.label}, from ${plantId}` })),
  );
}
