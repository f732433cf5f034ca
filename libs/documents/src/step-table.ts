import type { Step } from '@milkpool/figures';
import { figure, row, table, type Table } from './model';

export function stepTable(title: string, steps: readonly Step[]): Table {
  return table({
    title,
    columns: [
      { title: 'Item', wide: true },
      { title: 'Paragraph', quiet: true, width: 16 },
      { title: 'Working', quiet: true },
      { title: 'Figure', width: 12 },
    ],
    rows: steps.map(({ label, cite, working, value }) =>
      row(label, cite, working ?? null, /^-?[\d.]+$/.test(value) ? figure(value) : value),
    ),
  });
}
