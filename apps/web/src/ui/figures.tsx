import { formatDate, formatFigure, formatMonth, money, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import type { ReactNode } from 'react';

interface FigureProps {
  value: Exact | number | null | undefined;
  /** Shows a plus sign too, for a change. */
  signed?: boolean;
  prefix?: string;
  suffix?: string;
}

/** An exact figure with the places it came with. A negative one has a full-width minus and is red. */
export function Figure({ value, signed = false, prefix = '', suffix = '' }: FigureProps): ReactNode {
  if (value === null || value === undefined) return <span className="muted">—</span>;
  const digits = String(value).replace(/^-/, '');
  const zero = !/[1-9]/.test(digits);
  const negative = !zero && String(value).startsWith('-');
  const sign = negative ? '−' : signed && !zero ? '+' : '';
  return (
    <span className={negative ? 'figure negative' : 'figure'}>{sign + prefix + formatFigure(digits) + suffix}</span>
  );
}

type AmountProps = Pick<FigureProps, 'value' | 'signed'>;

/** Dollars and cents. */
export function Money({ value, signed }: AmountProps): ReactNode {
  return <Figure value={value === null || value === undefined ? null : money(value)} signed={signed} prefix="$" />;
}

/** Dollars per unit, to as many places as it has. */
export function Price(props: AmountProps): ReactNode {
  return <Figure {...props} prefix="$" />;
}

export function Pounds(props: AmountProps): ReactNode {
  return <Figure {...props} suffix=" lb" />;
}

/** A balance between a handler and a fund, with its direction in words. Positive: the handler owes. */
export function Owed({ value, fund = 'fund' }: { value: Exact; fund?: string }): ReactNode {
  const direction = value.startsWith('-') ? `from ${fund}` : `to ${fund}`;
  return (
    <span className="figure">
      {/[1-9]/.test(value) && <span className="cite">{direction}&ensp;</span>}
      <Money value={value} />
    </span>
  );
}

export function Cite({ children }: { children: ReactNode }): ReactNode {
  return <span className="cite">{children}</span>;
}

function abbreviated(written: string): string {
  return written.replace(/^(\w{3})\w*/, '$1');
}

/** `Mar 9, 2025` */
export function shortDate(date: IsoDate): string {
  return abbreviated(formatDate(date));
}

/** `Mar 2025` */
export function shortMonth(month: Month): string {
  return abbreviated(formatMonth(month));
}

const MOMENT = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' });

/** A moment, in the reader's own time zone. */
export function shortTime(timestamp: string): string {
  return MOMENT.format(new Date(timestamp));
}

const TIME_OF_DAY = new Intl.DateTimeFormat('en-US', { timeStyle: 'short' });

/** `at 9:41 AM` for a moment of today, and otherwise `on Mar 9, 2025, 9:41 AM`. */
export function recently(timestamp: string): string {
  const moment = new Date(timestamp);
  const isToday = moment.toDateString() === new Date().toDateString();
  return isToday ? `at ${TIME_OF_DAY.format(moment)}` : `on ${shortTime(timestamp)}`;
}
