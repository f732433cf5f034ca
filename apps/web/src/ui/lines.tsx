import { Stack } from '@mantine/core';
import { cents, dec, money, type Exact, type Line, type Step } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Column } from './columns';
import { DataTable } from './data-table';
import { Cite, Figure, Money, Price } from './figures';
import { Grid } from './grid';
import { Facts } from './page';
import { Sources } from './sources';

interface LinesProps {
  name: string;
  lines: readonly Line[];
  /** The stored total. Without it there is no total row. */
  total?: Exact;
  totalLabel?: string;
  /** Shows the figures that a line was worked from, once it is opened. */
  explain?: (line: Line) => ReactNode;
}

function Quantity({ line: { quantity, unit } }: { line: Line }): ReactNode {
  if (quantity === undefined) return null;
  return (
    <>
      <Figure value={quantity} /> <span className="cite unit">{unit}</span>
    </>
  );
}

/** Null for a sum of lines that were each rounded, which the product would not match. */
function workingOf({ quantity, unit, rate, amount }: Line): ReactNode {
  if (quantity === undefined || rate === undefined) return null;
  const product = cents(dec(quantity).times(rate));
  if (!product.abs().eq(dec(amount).abs())) return null;
  return (
    <>
      <Figure value={quantity} /> {unit} × <Price value={rate} /> = <Money value={money(product)} />, to the cent
    </>
  );
}

function LineDetail({ line, explain }: { line: Line } & Pick<LinesProps, 'explain'>): ReactNode {
  const sources = line.sources?.length ? <Sources sources={line.sources} /> : null;
  return (
    <Stack gap={6}>
      <Facts facts={{ Paragraph: line.cite, Working: workingOf(line), 'Source rows': sources }} />
      {explain?.(line)}
    </Stack>
  );
}

/** Amounts that explain themselves. A line opens to its paragraph, its inputs and its source rows. */
export function Lines({ name, lines, total, totalLabel, explain }: LinesProps): ReactNode {
  const factors: Column<Line>[] = [
    {
      header: 'Quantity',
      width: '15%',
      kind: 'figure',
      value: (line) => line.quantity,
      render: (line) => <Quantity line={line} />,
    },
    {
      header: 'Rate',
      width: '11%',
      kind: 'figure',
      value: (line) => line.rate,
      render: (line) => line.rate !== undefined && <Price value={line.rate} />,
    },
  ];
  const columns: Column<Line>[] = [
    { header: 'Line', value: (line) => line.label },
    { header: 'Paragraph', width: '15%', value: (line) => line.cite, render: (line) => <Cite>{line.cite}</Cite> },
    ...(lines.some((line) => line.quantity !== undefined) ? factors : []),
    { header: 'Amount', width: '15%', kind: 'money', value: (line) => line.amount, total },
  ];
  const opens = explain !== undefined || lines.some((line) => line.sources?.length);
  return (
    <DataTable
      ordered
      name={name}
      columns={columns}
      rows={lines}
      pageSize={200}
      totalLabel={totalLabel}
      detail={opens ? (line) => <LineDetail line={line} explain={explain} /> : undefined}
      empty="There are no lines."
    />
  );
}

const STEP_COLUMNS: Column<Step>[] = [
  { header: 'Step', value: (step) => step.label },
  { header: 'Paragraph', render: (step) => <Cite>{step.cite}</Cite> },
  { header: 'Working', render: (step) => <span className="muted">{step.working}</span> },
  {
    header: 'Result',
    kind: 'figure',
    render: ({ value }) => (/^-?\d+\.\d+$|^-?\d{5,}$/.test(value) ? <Figure value={value} /> : value),
  },
];

/** The steps of a calculation whose result need not be money. */
export function Steps({ name, steps }: { name: string; steps: readonly Step[] }): ReactNode {
  return <Grid name={name} columns={STEP_COLUMNS} rows={steps} />;
}
