import { Box } from '@mantine/core';
import { exact, sum, type Exact } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { Grid, type Column } from '../../ui';

interface Rung {
  label: string;
  perCwt: Exact;
  before?: Exact;
  change?: Exact;
  /** Where its bar starts and ends. Floating point, only to be drawn. */
  from: number;
  to: number;
  isPrice: boolean;
}

function rungsOf(steps: Schema<'PriceStep'>[], changes: Schema<'PriceChange'>[], priceName: string): Rung[] {
  const reached = (count: number): number => sum(steps.slice(0, count).map(({ perCwt }) => perCwt)).toNumber();
  const total = (figures: Exact[]): Exact => exact(sum(figures), 4);
  const rungs = steps.map(({ key, label, perCwt }, index) => {
    const { before, change } = changes.find((each) => each.key === key) ?? {};
    return { label, perCwt, before, change, from: reached(index), to: reached(index + 1), isPrice: false };
  });
  const price = {
    label: priceName,
    perCwt: total(steps.map(({ perCwt }) => perCwt)),
    before: total(changes.map(({ before }) => before)),
    change: total(changes.map(({ change }) => change)),
  };
  return [...rungs, { ...price, from: 0, to: reached(steps.length), isPrice: true }];
}

function Bar({ rung: { from, to, isPrice }, rungs }: { rung: Rung; rungs: Rung[] }): ReactNode {
  const ends = [0, ...rungs.map((each) => each.to)];
  const least = Math.min(...ends);
  const width = (size: number): string => `${(100 * size) / (Math.max(...ends) - least || 1)}%`;
  return (
    <div className="bar-track" aria-hidden>
      <Box className="bar-axis" left={width(-least)} />
      <Box
        className="bar"
        left={width(Math.min(from, to) - least)}
        w={width(Math.abs(to - from))}
        bg={isPrice ? 'gray.8' : to < from ? 'red.5' : 'blue.5'}
      />
    </div>
  );
}

interface PriceStepsProps {
  priceName: string;
  steps: Schema<'PriceStep'>[];
  /** From another pool to this one; empty where there is none to compare. */
  changes: Schema<'PriceChange'>[];
  headers: { now: string; before: string };
}

/** The steps from class value to the blended price, as a waterfall, and how each one moved. */
export function PriceSteps({ priceName, steps, changes, headers }: PriceStepsProps): ReactNode {
  const rungs = rungsOf(steps, changes, priceName);
  const compared: Column<Rung>[] = [
    { header: headers.before, kind: 'figure', value: (rung) => rung.before },
    { header: 'Change', kind: 'figure', value: (rung) => rung.change, signed: true },
  ];
  const columns: Column<Rung>[] = [
    { header: 'Step', value: (rung) => rung.label },
    { header: 'Running total', width: '26%', render: (rung) => <Bar rung={rung} rungs={rungs} /> },
    { header: headers.now, kind: 'figure', value: (rung) => rung.perCwt },
    ...(changes.length > 0 ? compared : []),
  ];
  return (
    <Grid
      name="Steps to the price"
      columns={columns}
      rows={rungs}
      rowStyle={(rung) => (rung.isPrice ? 'strong' : undefined)}
    />
  );
}
