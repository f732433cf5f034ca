import { amountLine, exact, groupBy, sumBy, totalOf, type Line, type NonEmpty } from '@milkpool/figures';

// The announcement shows kinds of line in this order, and never a plant, a handler or staff's reasons.
const KINDS: [key: RegExp, label?: string][] = [
  [/^class1\.skim/, 'Class I skim milk'],
  [/^class1\.butterfat/, 'Class I butterfat'],
  [/^esl/],
  ...[2, 3, 4].flatMap((use) =>
    ['skim', 'nonfatSolids', 'protein', 'otherSolids', 'butterfat'].map((part): [RegExp] => [
      new RegExp(`^class${use}\\.${part}`),
    ]),
  ),
  [/^somaticCells/],
  [/^overage/, 'Overage'],
  [/^inventory/, 'Inventory reclassified'],
  [/^otherSource/],
  [/^unregulated/, 'Unregulated milk in Class I'],
  [/^reconstitutionCredit/],
  [/^credit\.transportation/, 'Transportation credits'],
  [/^credit\.assembly/, 'Assembly credits'],
  [/^credit\.hurricane/, 'Hurricane costs reimbursed'],
];

/** The sum of like lines. It keeps their quantity where they share a unit, and their rate where they share one. */
export function sumOfLines(key: string, label: string, lines: NonEmpty<Line>): Line {
  const [{ cite, unit, rate }] = lines;
  const total = amountLine({ key, label, cite, amount: totalOf(lines), from: [`reports:${key}`] });
  if (unit === undefined || unit === 'share' || lines.some((each) => each.unit !== unit)) return total;
  const quantity = exact(sumBy(lines, (each) => each.quantity ?? 0));
  return { ...total, quantity, unit, ...(lines.every((each) => each.rate === rate) && { rate }) };
}

/** The reports' value lines, summed by kind. */
export function marketValueLines(lines: readonly Line[], section: string): Line[] {
  const kindOf = (each: Line): number => KINDS.findIndex(([key]) => key.test(each.key));
  const byKind = groupBy(lines, kindOf);
  const known = KINDS.flatMap(([key, label], kind) => {
    const alike = byKind.get(kind);
    return alike ? [sumOfLines(key.exec(alike[0].key)?.[0] ?? '', label ?? alike[0].label, alike)] : [];
  });
  const adjustments = byKind.get(-1);
  return adjustments
    ? [...known, { ...sumOfLines('adjustment', 'Other adjustments', adjustments), cite: section }]
    : known;
}
