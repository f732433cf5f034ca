import { dec, type Exact } from '@milkpool/figures';
import type { Directory } from '@milkpool/orders';
import { addresseeOf, letterhead, type Issue } from '../issue';
import { day, figure, rounded, row, table, total, type Cell, type Document, type Table } from '../model';
import { reportName } from './settled-month';
import { isCollected, type DailyPounds, type Parties } from './payment';

// What a producer's partial and final statements have in common.

const NOT_ON_FILE = 'Not on file';

export function producerLetterhead(
  issue: Issue,
  title: string,
  directory: Directory,
  parties: Parties,
): Omit<Document, 'highlights' | 'blocks'> {
  const { producerId, reportId, handlerId, paidThrough } = parties;
  const producer = directory.producer(producerId);
  const collector = paidThrough !== null && isCollected(parties) ? [directory.handler(paidThrough)] : [];
  return {
    ...letterhead(issue, title, `report ${reportId} · producer ${producerId}`),
    addressee: addresseeOf(producer),
    facts: [
      { label: 'Producer', value: producerId },
      { label: 'Grade A identifier', value: producer.gradeAId ?? NOT_ON_FILE },
      { label: 'Payroll number', value: producer.payrollNo ?? NOT_ON_FILE },
      { label: 'Paid by', value: directory.handler(handlerId).name },
      ...(directory.isPoolPlant(reportId) ? [{ label: 'Pooled at', value: reportName(directory, reportId) }] : []),
      ...collector.map(({ name }) => ({ label: 'Paid through', value: name })),
    ],
  };
}

export function dailyTable(days: DailyPounds[], pounds: Exact): Table {
  return table({
    title: 'Milk received, by day',
    columns: [{ title: 'Date', wide: true }, { title: 'Pounds' }],
    rows: [...days.map((each) => row(day(each.date), figure(each.pounds))), total('Total', figure(pounds))],
    strips: 4,
  });
}

/** `part` per hundred of `whole`: a test in percent, or dollars per hundredweight. Empty where there is no milk. */
export function perHundred(part: Exact, whole: Exact, places: number): Cell {
  return dec(whole).isZero() ? null : rounded(dec(part).times(100).div(whole), places);
}
