import { dec, exact, present, shareOut, sortBy, sum, sumBy, type Decimal, type Exact } from '@milkpool/figures';
import { CLASSES, className, type Handler, type ReportResult } from '@milkpool/orders';
import { addresseeOf, letterhead } from '../issue';
import { figure, note, rounded, row, table, total, type Document } from '../model';
import { CLASS_COLUMNS } from './class-tables';
import { named, type SettledMonth } from './settled-month';

/** The members' milk that one handler pooled, and all of that handler's reports. */
export interface MemberMilk {
  handlerId: string;
  pounds: Exact;
  reports: Pick<ReportResult, 'classes'>[];
}

/** Shares a whole among the classes as the handler used all its producer milk. */
function prorate(whole: Exact, { reports }: MemberMilk, places: number): Decimal[] {
  const weights = CLASSES.map((use) => [String(use), sumBy(reports, ({ classes }) => classes[use].pounds)] as const);
  const shares = shareOut(whole, weights, places);
  return CLASSES.map((use) => present(shares.get(String(use)), `the share of ${className(use)}`));
}

/** § 1000.45(d). It shows how each handler used its milk, but not how much the handler had. */
export function useReport(month: SettledMonth, cooperative: Handler, milk: MemberMilk[]): Document {
  const pooled = milk.filter(({ reports }) =>
    reports.some(({ classes }) => CLASSES.some((use) => dec(classes[use].pounds).gt(0))),
  );
  const uses = sortBy(pooled, (each) => each.handlerId).map((each) => ({
    name: named(month.directory.handler(each.handlerId).name, each.handlerId),
    percents: prorate('100', each, 2),
    pounds: [...prorate(each.pounds, each, dec(each.pounds).decimalPlaces()), dec(each.pounds)],
  }));
  const totals = CLASS_COLUMNS.map((_, index) => sum(uses.map(({ pounds }) => pounds[index] ?? 0)));
  const handlerColumn = { title: 'Handler', wide: true };

  return {
    ...letterhead(month, 'Use of members’ milk', `cooperative ${cooperative.handlerId}`),
    addressee: addresseeOf(cooperative),
    facts: [
      { label: 'Cooperative', value: cooperative.handlerId },
      { label: 'Revision', value: String(month.revision) },
    ],
    highlights: [],
    blocks: [
      table({
        title: 'Percent in each class',
        columns: [handlerColumn, ...CLASS_COLUMNS],
        rows: uses.map(({ name, percents }) =>
          row(name, ...[...percents, sum(percents)].map((each) => rounded(each, 2))),
        ),
      }),
      table({
        title: 'Pounds in each class',
        columns: [handlerColumn, ...CLASS_COLUMNS],
        rows: [
          ...uses.map(({ name, pounds }) => row(name, ...pounds.map((each) => figure(exact(each))))),
          total('Total', ...totals.map((each) => figure(exact(each)))),
        ],
      }),
      note('Members’ milk is prorated to the classes as each handler used all of its producer milk (§ 1000.45(d)).'),
    ],
  };
}
