import { formatFigure, formatMoney, groupBy, type Exact, type Line, type Source, type Step } from '@milkpool/figures';
import { printTable, type TableColumn } from './output';

type FigureOf<Row> = (row: Row) => Exact | null | undefined;

function numberColumn<Row>(heading: string, of: FigureOf<Row>, format: (figure: Exact) => string): TableColumn<Row> {
  const value = (row: Row): string | null | undefined => {
    const figure = of(row);
    return figure && format(figure);
  };
  return { heading, value, align: 'right' };
}

export function figureColumn<Row>(heading: string, figure: FigureOf<Row>): TableColumn<Row> {
  return numberColumn(heading, figure, formatFigure);
}

export function moneyColumn<Row>(heading: string, amount: FigureOf<Row>): TableColumn<Row> {
  return numberColumn(heading, amount, formatMoney);
}

/** `reports.csv:4,7` */
export function rowsOf(sources: readonly Source[] = []): string {
  return [...groupBy(sources, ({ file }) => file)]
    .map(([file, rows]) => `${file}:${rows.map(({ row }) => row).join()}`)
    .join(' ');
}

export function printLines(lines: readonly Line[], { withRows = true } = {}): void {
  const rows =
    withRows && lines.some(({ sources }) => sources)
      ? [{ heading: 'Rows', value: ({ sources }: Line) => rowsOf(sources) }]
      : [];
  printTable(lines, [
    { heading: 'Line', value: ({ label }) => label },
    { heading: 'Paragraph', value: ({ cite }) => cite },
    {
      heading: 'Quantity',
      value: ({ quantity, unit }) => quantity && `${formatFigure(quantity)} ${unit?.padEnd(3)}`,
      align: 'right',
    },
    { heading: 'Rate', value: ({ rate }) => rate, align: 'right' },
    moneyColumn('Amount', ({ amount }) => amount),
    ...rows,
  ]);
}

/** The parts of a step to show, in order, each with its heading. */
type StepLayout = readonly (readonly [part: 'label' | 'working' | 'value' | 'cite', heading: string])[];

const WORKED: StepLayout = [
  ['label', 'Step'],
  ['working', 'Working'],
  ['value', 'Result'],
  ['cite', 'Law'],
];

export function printSteps(steps: readonly Step[], layout = WORKED): void {
  const columns = layout.map(([part, heading]): TableColumn<Step> => {
    return { heading, value: (step) => step[part], align: part === 'value' ? 'right' : 'left' };
  });
  printTable(steps, columns);
}
