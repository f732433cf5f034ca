import { setImmediate as turn } from 'node:timers/promises';
import { copyChunks, copyText, type Context } from '../../core';
import type { IncomingFile } from '../imports/incoming-file';
import { STAGED } from './delivery-parts';
import type { PickupValues } from './pickup-columns';
import { GROUP_COLUMNS, PickupGroups } from './pickup-groups';

const COLUMNS = ['source_id', 'part_of', ...GROUP_COLUMNS];

/** A file's groups as text for COPY, in as many lots as it takes to keep within memory. */
async function* lotsOf(file: IncomingFile, place: number): AsyncGenerator<Iterable<string>> {
  const groups = new PickupGroups((finding) => file.warn(finding));
  for await (const batch of file.batches()) {
    if (file.refused) continue;
    for (const { number, values, warnings } of batch) groups.add(number, values as PickupValues, warnings);
    if (groups.isFull) yield copyChunks(groups.take(place, place));
    await turn();
  }
  if (!file.refused) yield copyChunks(groups.take(place, place));
}

/** Reads an import's deliveries into a table of its own, in which a file's place stands for its id. */
export async function stageDeliveries(ctx: Context, files: readonly IncomingFile[]): Promise<void> {
  await ctx.db.query(`
    CREATE TEMPORARY TABLE ${STAGED} ON COMMIT DROP AS SELECT ${COLUMNS.join(', ')} FROM delivery_groups WITH NO DATA`);

  // Files that are at hand share one COPY, so that Postgres takes in one while the next is read.
  async function* fetchedFiles(): AsyncGenerator<string> {
    for (const [place, file] of files.entries())
      if (file.arrival.file.isFetched) for await (const lot of lotsOf(file, place)) yield* lot;
  }
  await copyText(ctx, STAGED, COLUMNS, fetchedFiles());

  for (const [place, file] of files.entries())
    if (!file.arrival.file.isFetched)
      for await (const lot of lotsOf(file, place)) await copyText(ctx, STAGED, COLUMNS, lot);
}
