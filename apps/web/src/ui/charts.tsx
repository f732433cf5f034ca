import { Group, Text } from '@mantine/core';
import { exact, formatFigure, type Exact } from '@milkpool/figures';
import type { ReactNode } from 'react';
import {
  Bar,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import { Figure } from './figures';
import { SERIES_COLORS, Swatch } from './swatch';

// Figures become floating point here only to be drawn. Every figure that is written out is the exact one.

export interface Series<Row> {
  label: string;
  value: (row: Row) => Exact | null | undefined;
  /** The default is `line`. Series marked `stack` pile up into one bar. */
  as?: 'line' | 'bar' | 'stack';
}

interface ChartProps<Row> {
  /** What the picture shows, for those who cannot see it. */
  label: string;
  rows: readonly Row[];
  x: (row: Row) => string;
  series: Series<Row>[];
  prefix?: string;
  suffix?: string;
  height?: number;
  /** Fixes the scale, from zero to this. */
  top?: number;
}

const TICK = { fontSize: 11, fill: '#566170' };
const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumFractionDigits: 2 });

function Readout<Row>({ row, chart }: { row: Row | undefined; chart: ChartProps<Row> }): ReactNode {
  if (row === undefined) return null;
  return (
    <div className="panel" style={{ padding: '6px 10px' }}>
      <Text fw={600}>{chart.x(row)}</Text>
      {chart.series.map(({ label, value }, index) => (
        <Group key={label} justify="space-between">
          <Swatch index={index}>{label}</Swatch>
          <Figure value={value(row)} prefix={chart.prefix} suffix={chart.suffix} />
        </Group>
      ))}
    </div>
  );
}

/** Lines and bars over time or over categories. */
export function Chart<Row>(chart: ChartProps<Row>): ReactNode {
  const { label, rows, x, series, prefix = '', suffix = '', height = 220, top } = chart;
  const points = rows.map((row) => ({
    x: x(row),
    ...series.map(({ value }) => (value(row) ? Number(value(row)) : null)),
  }));
  const onlyLines = series.every(({ as = 'line' }) => as === 'line');
  const tickOf = (value: number): string => {
    const size = Math.abs(value);
    const places = prefix === '$' && size < 100 ? 2 : 0;
    const written = size < 10_000 ? formatFigure(exact(size.toFixed(4), places)) : COMPACT.format(size);
    return `${value < 0 ? '−' : ''}${prefix}${written}${suffix}`;
  };

  return (
    <figure aria-label={label} style={{ margin: 0 }}>
      <ResponsiveContainer height={height} initialDimension={{ width: 400, height }}>
        <ComposedChart data={points} title={label} stackOffset="sign" margin={{ top: 8, right: 12 }}>
          <CartesianGrid vertical={false} stroke="#e2e6eb" />
          <XAxis dataKey="x" tick={TICK} tickLine={false} stroke="#b4bdc8" minTickGap={20} />
          <YAxis
            width={56}
            tick={TICK}
            tickLine={false}
            axisLine={false}
            tickFormatter={tickOf}
            niceTicks="snap125"
            domain={[onlyLines && !top ? 'auto' : 0, top ?? 'auto']}
            allowDataOverflow={top !== undefined}
          />
          <ReferenceLine y={0} stroke="#6b7684" />
          <Tooltip
            isAnimationActive={false}
            content={({ activeIndex }) => <Readout row={rows[Number(activeIndex ?? -1)]} chart={chart} />}
          />
          {series.map(({ label: name, as = 'line' }, index) => {
            const color = SERIES_COLORS[index % SERIES_COLORS.length];
            const shared = { name, dataKey: String(index), isAnimationActive: false };
            return as === 'line' ? (
              <Line key={name} {...shared} stroke={color} strokeWidth={2} dot={rows.length < 3} />
            ) : (
              <Bar key={name} {...shared} fill={color} maxBarSize={28} stackId={as === 'stack' ? 'stack' : undefined} />
            );
          })}
        </ComposedChart>
      </ResponsiveContainer>
      {series.length > 1 && (
        <Group component="figcaption" justify="center" gap="4px 1rem" fz={12}>
          {series.map((each, index) => (
            <Swatch key={each.label} index={index}>
              {each.label}
            </Swatch>
          ))}
        </Group>
      )}
    </figure>
  );
}
