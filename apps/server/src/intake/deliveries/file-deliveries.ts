import { blocking, formatCount, formatFigure, groupBy, present, sumBy } from '@milkpool/figures';
import { listed } from '@milkpool/tables';
import type { Context } from '../../core';
import type { ImportRun } from '../imports/import-run';
import type { Replacement } from '../submissions/submission.entity';
import type { IncomingFile } from '../imports/incoming-file';
import {
  filedParts,
  haveSameContent,
  haveSameName,
  overlaps,
  PART_KEY,
  partKey,
  slotOf,
  STAGED,
  stagedParts,
  supersedeParts,
  type FiledPart,
  type Part,
} from './delivery-parts';
import { doubtAbout } from './doubtful-replacement';
import { GROUP_COLUMNS } from './pickup-groups';
import { repeatedPickups } from './repeated-pickups';
import { stageDeliveries } from './stage-deliveries';

async function refuseRepeats(ctx: Context, files: IncomingFile[]): Promise<void> {
  for (const repeat of await repeatedPickups(ctx, STAGED, { byHandler: true })) {
    const message =
      `Imported twice: ${formatFigure(repeat.pounds)} lb from producer ${repeat.producerId} on ${repeat.date} is also ` +
      `in ${files[repeat.earlierSourceId]?.name}, row ${repeat.earlierRow}. Leave out one of the files, or the rows that they share.`;
    files[repeat.sourceId]?.report(blocking('imported-twice', message, { row: repeat.row }));
  }
}

export function partReplacements(parts: readonly FiledPart[]): Replacement[] {
  return [...groupBy(parts, ({ partOf }) => partOf)].map(([submissionId, same]) => {
    const rows = same.reduce((count, { pickups }) => count + pickups, 0);
    const slots = listed(
      same.map(({ handlerId, order, month }) => `${handlerId} in order ${order}, ${month}`),
      'and',
      4,
    );
    const what = `${formatCount(rows, 'row')} (${formatFigure(sumBy(same, ({ pounds }) => pounds))} lb) for ${slots}`;
    return { submissionId, file: same[0].file, rows, what };
  });
}

/** Sorts the staged parts into those already filed and those that are new, each with the parts that it replaces. */
async function plan(
  run: ImportRun,
  files: IncomingFile[],
  staged: Part[],
): Promise<{ part: Part; replaces: FiledPart[] }[]> {
  const filed = run.mode === 'replace' ? await filedParts(run.ctx, staged) : [];
  const filedBySlot = groupBy(filed, slotOf);
  const unclaimed = new Set(filed);

  const fresh = staged.filter((part) => {
    const same = filedBySlot.get(slotOf(part))?.find((each) => unclaimed.has(each) && haveSameContent(each, part));
    if (same) {
      unclaimed.delete(same);
      run.keptParts.add(partKey(same));
    }
    return !same;
  });

  const rivalsOf = (part: Part): FiledPart[] =>
    filedBySlot.get(slotOf(part))?.filter((each) => unclaimed.has(each)) ?? [];
  const found = fresh.some((part) => rivalsOf(part).length > 0) ? await overlaps(run.ctx) : [];
  const overlapping = new Set(found.map((overlap) => `${overlap.staged} ${overlap.filed} ${slotOf(overlap)}`));
  return fresh.map((part) => {
    const file = present(files[part.partOf], 'the file of a part');
    const { name, isForm } = file;
    const replaces = rivalsOf(part).filter(
      (rival) => (!isForm && haveSameName(rival.file, name)) || overlapping.has(`${part.partOf} ${partKey(rival)}`),
    );
    for (const rival of replaces) {
      unclaimed.delete(rival);
      // A book is the whole of its months, so what it replaces is never in doubt.
      const doubt = run.circumstances.origin === 'book' ? undefined : doubtAbout(part, rival);
      if (doubt) file.report(doubt);
    }
    return { part, replaces };
  });
}

/** Streams an import's deliveries into a staging table, and from there files the parts that are new. */
export async function fileDeliveries(run: ImportRun, files: IncomingFile[]): Promise<void> {
  const { ctx } = run;
  await stageDeliveries(ctx, files);
  const staged = await stagedParts(ctx);
  if (new Set(staged.map(slotOf)).size < staged.length) await refuseRepeats(ctx, files);

  const planned = files.some(({ refused }) => refused) ? [] : await plan(run, files, staged);
  const submissionOfPart: Record<string, number> = {};
  for (const [place, changes] of groupBy(planned, ({ part }) => part.partOf)) {
    const file = present(files[place], 'the file of a part');
    const replaced = changes.flatMap(({ replaces }) => replaces);
    const rows = changes.reduce((count, { part }) => count + part.pickups, 0);
    const submissionId = await run.submit(file, rows, partReplacements(replaced));
    await supersedeParts(ctx, replaced, submissionId);
    for (const { part } of changes) submissionOfPart[partKey(part)] = submissionId;
  }
  await ctx.db.query(
    `INSERT INTO delivery_groups (submission_id, source_id, part_of, ${GROUP_COLUMNS.join(', ')})
     SELECT filed_as, filed_as, filed_as, ${GROUP_COLUMNS.join(', ')}
     FROM (SELECT *, ($1::jsonb ->> ${PART_KEY})::integer AS filed_as FROM ${STAGED} OFFSET 0) staged
     WHERE filed_as IS NOT NULL`,
    [JSON.stringify(submissionOfPart)],
  );
  await ctx.db.query(`DROP TABLE ${STAGED}`);
}
