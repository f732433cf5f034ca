import { monthRange, present, type Month } from '@milkpool/figures';
import { dueDates, type OrderNumber } from '@milkpool/orders';
import { fileOfBytes } from '@milkpool/tables';
import type { INestApplicationContext } from '@nestjs/common';
import { Payments } from '../accounts/payments.service';
import { Closing } from '../close/closing';
import { Clock, type Context } from '../core';
import { Files, Imports } from '../intake';
import { madeUpBook, type MadeUpFile } from './made-up-book';

/** The last month whose class prices are shipped, and the day on which its price is to be announced. */
export const OPEN_MONTH = '2026-09';
export const DEMO_TODAY = '2026-10-13';

const MONTHS = monthRange('2025-08', OPEN_MONTH);
const AUDITED = { order: 126, month: '2026-06' } as const;

const ENROLLMENTS: MadeUpFile = {
  name: 'enrollments.csv',
  text: 'producer_id,year,history_lb,coverage_pct,level,deduct\n00101,2026,3200000,95,9.50,monthly\n00102,2026,4100000,90,8.00,monthly\n',
};

function demoBook(): MadeUpFile[] {
  const markets = [
    { order: 126, poolPlants: 8, producers: 64 },
    { order: 6, poolPlants: 5, producers: 30, prefix: 'F' },
  ] as const;
  return [...madeUpBook({ markets: [...markets], months: MONTHS, pickups: 15 }), ENROLLMENTS];
}

/** The open month of order 126 as it came in: a report missing, a transfer misstated, and a producer mistyped. */
function withMistakes(file: MadeUpFile): MadeUpFile {
  const edits: Record<string, (text: string) => string> = {
    [`${OPEN_MONTH}/126/reports.csv`]: (text) =>
      text
        .replace(/^.*,126,D4,(?!$).*\n/gm, '')
        .replace(
          /(,D1,receipt,bulk,S1,,)(\d+)/,
          (_, before: string, pounds: string) => `${before}${BigInt(pounds) + 9000n}`,
        ),
    [`${OPEN_MONTH}/126/deliveries-H3.csv`]: (text) => text.replace(/,126,00(\d{3}),/, ',126,09$1,'),
  };
  return { ...file, text: edits[file.name]?.(file.text) ?? file.text };
}

/** What mends those mistakes, as each handler would send it. */
export function correctedFiles(): MadeUpFile[] {
  const book = demoBook();
  const textOf = (name: string): string =>
    present(
      book.find((file) => file.name === `${OPEN_MONTH}/126/${name}`),
      name,
    ).text;
  const reportOf = (reportId: string): string => {
    const [header, ...lines] = textOf('reports.csv').split('\n');
    return [header, ...lines.filter((line) => line.startsWith(`${OPEN_MONTH},126,${reportId},`)), ''].join('\n');
  };
  return [
    { name: 'reports-H1.csv', text: reportOf('D1') },
    { name: 'reports-H4.csv', text: reportOf('D4') },
    { name: 'deliveries-H3.csv', text: textOf('deliveries-H3.csv') },
  ];
}

/** An audit finds that a plant bottled 40,000 lb of what it reported as Class II. */
function asAudited({ name, text }: MadeUpFile): MadeUpFile {
  const move =
    (item: string, pounds: bigint) =>
    (lines: string): string =>
      lines.replace(
        new RegExp(`(,D2,${item},)(\\d+)`),
        (_, before: string, was: string) => `${before}${BigInt(was) + pounds}`,
      );
  return { name, text: move('used,,,2', -40_000n)(move('route,packaged,,', 40_000n)(text)) };
}

/** Thirteen closed months of two orders, an audit, a returned payment, and a month that only Florida has closed. */
export async function makeHistory(app: INestApplicationContext, ctx: Context): Promise<void> {
  ctx.progress('Closing made-up months');
  const quiet = { ...ctx, progress: () => undefined };
  const clock = app.get(Clock);
  const upload = async (files: MadeUpFile[], reason?: string): Promise<void> => {
    const stored = await app.get(Files).store(
      quiet,
      files.map(({ name, text }) => fileOfBytes(name, Buffer.from(text))),
    );
    await app.get(Imports).import(quiet, stored, { origin: 'upload', reason });
    await app.get(Files).release(quiet, stored);
  };
  const closeOnTime = (order: OrderNumber, month: Month): Promise<unknown> =>
    clock.asOn(dueDates(order, month).announcement, () => app.get(Closing).close(quiet, { order, month }));

  const book = demoBook();
  await upload(book.filter(({ month }) => month !== OPEN_MONTH));
  for (const month of MONTHS.slice(0, -1)) {
    for (const order of [6, 126] as const) {
      await closeOnTime(order, month);
      await clock.asOn(dueDates(order, month).fromFund, () => app.get(Payments).assumePaid(quiet, order, month));
    }
  }

  const reason = 'Audit of D2: 40,000 lb reported in Class II were bottled';
  await upload(
    book.filter(({ name }) => name === `${AUDITED.month}/${AUDITED.order}/reports.csv`).map(asAudited),
    reason,
  );
  await app.get(Closing).close(quiet, { ...AUDITED, reason });

  const payments = await app.get(Payments).list(quiet, 126, 'H2');
  const lastReceived = present(
    payments.find(({ fund, amount }) => fund === 'producer_settlement' && !amount.startsWith('-')),
    'a payment',
  );
  await app.get(Payments).reverse(quiet, lastReceived.id, 'Returned by the bank');

  await upload(book.filter(({ month }) => month === OPEN_MONTH).map(withMistakes));
  await closeOnTime(6, OPEN_MONTH);
}
