import { Group, Text } from '@mantine/core';
import { daysBetween, formatCount, type IsoDate } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { shortDate, useToday } from '../../ui';

/** How far off a day is. One that has passed is late only if something is still `owing` for it. */
export function Countdown({ date, owing = false }: { date: IsoDate; owing?: boolean }): ReactNode {
  const days = daysBetween(useToday(), date);
  const span = formatCount(Math.abs(days), 'day');
  if (days < 0 && owing) return <b className="negative">{span} late</b>;
  if (days === 0) return <b>today</b>;
  return <span className="muted">{days > 0 ? `in ${span}` : `${span} ago`}</span>;
}

export function Deadlines({ status: { dueDates, revision, reports } }: { status: Schema<'MonthStatus'> }): ReactNode {
  const open = revision === null && reports.length > 0;
  const deadlines = [
    { label: 'Reports due', date: dueDates.reports, owing: open && reports.some(({ lines }) => lines === 0) },
    { label: 'Price announced', date: dueDates.announcement, owing: open },
    { label: 'Handlers pay the fund', date: dueDates.toFund },
    { label: 'The fund pays handlers', date: dueDates.fromFund },
    { label: 'Producers are paid', date: dueDates.finalPayment },
    { label: 'Payrolls due', date: dueDates.payrollReport },
  ];
  return (
    <dl className="panel stats" aria-label="Deadlines">
      {deadlines.map(({ label, date, owing }) => (
        <div key={label} className="stat compact">
          <dt>{label}</dt>
          <Group component="dd" gap="0 8px" align="baseline">
            <Text span fw={600}>
              {shortDate(date)}
            </Text>
            <Text span fz={12}>
              <Countdown date={date} owing={owing} />
            </Text>
          </Group>
        </div>
      ))}
    </dl>
  );
}
