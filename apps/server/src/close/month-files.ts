import { Refusal } from '@milkpool/figures';
import { errorMessage } from '@milkpool/runtime';
import type { INestApplicationContext } from '@nestjs/common';
import { constants } from 'node:fs';
import { access, mkdir, rename, rmdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../core';
import type { Period } from '../intake';
import { Revisions } from '../revisions';

/** Tried before anything is closed, so that a wrong folder is found while it costs nothing. */
export async function assertWritable(folder: string): Promise<void> {
  try {
    const made = await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
    if (made) await rmdir(folder);
  } catch (error) {
    throw new Refusal(`Nothing can be written to ${folder} (${errorMessage(error)}). Name another folder with --out.`);
  }
}

/** Writes `<out>/<order>/<month>/summary.json` for the latest revision, whole or not at all. Returns its folder. */
export async function writeSummary(
  app: INestApplicationContext,
  ctx: Context,
  out: string,
  { order, month }: Period,
): Promise<string> {
  const revisions = app.get(Revisions);
  const summary = await revisions.summary(ctx, await revisions.get(ctx, order, month));
  const folder = join(out, String(order), month);
  const partial = join(folder, `.summary.${process.pid}.json`);
  await mkdir(folder, { recursive: true });
  await writeFile(partial, `${JSON.stringify(summary, null, 2)}\n`);
  await rename(partial, join(folder, 'summary.json'));
  return folder;
}
