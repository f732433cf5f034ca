import { fileOfBytes } from '@milkpool/tables';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Files, Imports } from '../../apps/server/src/intake';
import type { TestApp } from '../support';

/** Imports tables given as lines of CSV, by file name. */
export function file(t: TestApp, tables: Record<string, string[]>) {
  const files = Object.entries(tables).map(([name, lines]) => fileOfBytes(name, Buffer.from(lines.join('\n'))));
  return t.write(async (ctx) => t.get(Imports).import(ctx, await t.get(Files).store(ctx, files), { origin: 'upload' }));
}

export const linesOf = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8').trim().split('\n');

export const itemOf = (payroll, id: string) => payroll.items.find(({ supplier }) => supplier.id === id);

export const amountsOf = (item) => Object.fromEntries(item.lines.map(({ key, amount }) => [key, amount]));

export const cents = (amount: string) => Number(amount.replace('.', ''));

export const dollars = (inCents: number) => (inCents / 100).toFixed(2);
