import type { StyledCell } from '@milkpool/tables';
import { isDay, isFigure, type Cell, type Document, type Fact, type Table } from '../model';

export function sheetCell(cell: Cell | undefined, bold = false): StyledCell {
  if (isFigure(cell)) return { value: cell.figure, kind: 'number', bold };
  if (isDay(cell)) return { value: cell.date, kind: 'date', bold };
  return { value: cell ?? null, kind: 'text', bold };
}

/** All that the top of the printed page says. */
export function letterheadFacts(document: Document): Fact[] {
  const { title, issuer, period, reference, stamp, addressee, facts, highlights } = document;
  return [
    { label: 'Document', value: title },
    { label: 'From', value: issuer },
    ...(addressee ? [{ label: 'To', value: addressee.join(', ') }] : []),
    { label: 'Month', value: period },
    { label: 'Reference', value: reference },
    ...(stamp ? [{ label: 'Status', value: stamp }] : []),
    ...facts,
    ...highlights,
  ];
}

export function mainTable({ blocks }: Document): Table | undefined {
  return blocks.filter((block) => block.kind === 'table').find((table) => table.main);
}
