import { blocking, dec, formatFigure, warning, type Finding } from '@milkpool/figures';
import type { FiledPart, Part } from './delivery-parts';

function endsBefore(a: Part, b: Part): boolean {
  return a.days < (b.days & -b.days);
}

/** What to tell a sender whose part would take the place of one that it may only mean to add to. */
export function doubtAbout(part: Part, earlier: FiledPart): Finding | undefined {
  const theirs = `${formatFigure(earlier.pounds)} lb for ${earlier.handlerId} in ${earlier.file} (submission ${earlier.partOf})`;
  // Only a file of the same name replaces one for other dates. With equal pounds, its dates were corrected.
  if ((endsBefore(part, earlier) || endsBefore(earlier, part)) && part.pounds !== earlier.pounds) {
    const remedy = 'To add to that milk, give this file another name. To replace it, withdraw that submission first.';
    return blocking('same-name', `This file would replace ${theirs}, but is for other dates. ${remedy}`);
  }
  if (dec(part.pounds).times(2).gte(earlier.pounds)) return undefined;
  const remedy = 'If these pickups were meant to be added, send them again with the others, in one file.';
  return warning('replaces-more', `Its ${formatFigure(part.pounds)} lb replace all ${theirs}. ${remedy}`);
}
