import {
  addresseeOf,
  CLASS_COLUMNS,
  classCells,
  figure,
  letterhead,
  named,
  note,
  row,
  table,
} from '@milkpool/documents';
import type { Document, Issue, SettledMonth, Table } from '@milkpool/documents';
import type { Class1Use, Directory, Movement, ReportResult } from '@milkpool/orders';

// The reports of § 1000.45(a) to (c).

export interface OtherOrderMovement extends Movement {
  reportId: string;
  reportName: string;
  handlerId: string;
}

export function otherOrderMovements(
  reports: readonly ReportResult[],
  directory: Directory,
  direction: Movement['direction'],
): OtherOrderMovement[] {
  return reports.flatMap(({ reportId, name, handlerId, movements }) =>
    movements
      .filter((each) => each.direction === direction && directory.kindOf(each.plantId) === 'other_order')
      .map((movement) => ({ ...movement, reportId, reportName: name, handlerId })),
  );
}

function movementTable(title: string, directory: Directory, movements: readonly OtherOrderMovement[]): Table {
  const rows = movements.flatMap(({ direction, plantId, reportId, reportName, form, cite, classes }) => {
    const [other, own] = [named(directory.plant(plantId).name, plantId), named(reportName, reportId)];
    const moved = [...(direction === 'in' ? [other, own] : [own, other]), form, cite];
    return [
      row(...moved, 'Skim', ...classCells(classes, ({ skimLb }) => skimLb)),
      row(...moved, 'Butterfat', ...classCells(classes, ({ butterfatLb }) => butterfatLb)),
    ];
  });
  const columns = [
    { title: 'From', wide: true },
    { title: 'To', wide: true },
    { title: 'Form' },
    { title: 'Paragraph', quiet: true },
    { title: 'Pounds of' },
  ];
  return table({ title, columns: [...columns, ...CLASS_COLUMNS], rows, main: true });
}

function heading(month: SettledMonth, title: string, about: string, cite: string): Omit<Document, 'blocks'> {
  return {
    ...letterhead(month, title, about),
    stamp: month.revision > 1 ? 'Corrected' : undefined,
    facts: [
      { label: 'Made under', value: cite },
      { label: 'Revision', value: String(month.revision) },
    ],
    highlights: [],
    landscape: true,
  };
}

/** (b): for the administrator of the order that regulates one shipping plant. */
export function receiptsReport(month: SettledMonth, plantId: string, receipts: OtherOrderMovement[]): Document {
  const { order, name } = month.directory.plant(plantId);
  return {
    ...heading(month, 'Receipts from another order', `plant ${plantId}`, '§ 1000.45(b)'),
    addressee: [`Market administrator of ${order === null ? `the order that regulates ${name}` : `order ${order}`}`],
    blocks: [movementTable('Classes to which the receipts were allocated', month.directory, receipts)],
  };
}

/** (c): for a handler that shipped to other orders' plants. */
export function shipmentsReport(month: SettledMonth, handlerId: string, shipments: OtherOrderMovement[]): Document {
  const waiting = note(
    'Milk under § 1000.42(b)(2)(iii) is Class I only until the other order reports how it was allocated.',
  );
  return {
    ...heading(month, 'Shipments to other orders', `handler ${handlerId}`, '§ 1000.45(c)'),
    addressee: addresseeOf(month.directory.handler(handlerId)),
    blocks: [
      movementTable('Classes that the shipments took', month.directory, shipments),
      ...(shipments.some(({ cite }) => cite === '§ 1000.42(b)(2)(iii)') ? [waiting] : []),
    ],
  };
}

/** (a) */
export function estimateAnnouncement(issue: Issue, { skimPct, butterfatPct }: Class1Use): Document {
  const columns = [{ title: 'Producer milk', wide: true }, { title: 'Percent in Class I' }];
  const rows = [row('Skim milk', figure(skimPct)), row('Butterfat', figure(butterfatPct))];
  return {
    ...letterhead(issue, 'Estimate of Class I use'),
    facts: [{ label: 'Made under', value: '§ 1000.45(a)' }],
    highlights: [],
    blocks: [
      table({ title: 'Estimated use by all handlers', columns, rows, main: true }),
      note('The estimate is final for allocating receipts from other orders’ plants under § 1000.44(a)(9).'),
    ],
  };
}
