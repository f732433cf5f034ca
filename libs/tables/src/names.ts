/** A name without its case, spacing and punctuation: `Producer No.` and `producer_no` are alike. */
export function looseName(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('%', 'pct')
    .replaceAll('#', 'no')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function snakeCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

/** The fewest insertions, deletions and changes that turn one text into the other. */
export function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let at = 0; at < to.length; at++) {
      const changed = (above[at] ?? 0) + (from[row] === to[at] ? 0 : 1);
      current.push(Math.min(changed, (above[at + 1] ?? 0) + 1, (current[at] ?? 0) + 1));
    }
    above = current;
  }
  return above[to.length] ?? 0;
}

export function nearestName(text: string, names: readonly string[]): string | undefined {
  const wanted = looseName(text).slice(0, 80);
  const distances = names.map((name) => editDistance(wanted, looseName(name)));
  return names[distances.indexOf(Math.min(...distances))];
}

/** A user's value as a message shows it: quoted, on one line, and cut if it is long. */
export function quoted(text: string): string {
  const line = text.slice(0, 61).replace(/\p{Cc}/gu, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 57)}...` : line}"`.replace(/\p{Surrogate}/gu, '');
}

/** `a, b or c`, giving only the first few of a long list. */
export function listed(items: readonly string[], conjunction: 'and' | 'or' = 'and', most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}
