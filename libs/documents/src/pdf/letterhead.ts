import { cellText, type Document, type Fact } from '../model';
import type { Paper } from './paper';
import { COLORS, leading, TEXT } from './style';

const GAP = 12;
const FACTS_WIDTH = 250;
const FACT_LABEL_WIDTH = 104;

/** The top of the first page: who it is from, what it is, who it is for, and the figures that matter most. */
export function setLetterhead(paper: Paper, document: Document): void {
  setTitle(paper, document);
  if (document.addressee) {
    const addresseeEnd = setAddressee(paper, document.addressee);
    paper.y = Math.max(addresseeEnd, setFacts(paper, document.facts, paper.right - FACTS_WIDTH)) + GAP;
  } else if (document.facts.length > 0) {
    paper.y = setFacts(paper, document.facts, paper.left) + GAP;
  }
  if (document.highlights.length > 0) setHighlights(paper, document.highlights);
}

function setTitle(paper: Paper, { issuer, title, period, stamp }: Document): void {
  const { left, right, top, width } = paper;
  paper.write(issuer, left, top + 8, TEXT.label);
  if (stamp) paper.write(stamp.toUpperCase(), right, top + 8, TEXT.stamp, 'right');

  const end = paper.paragraph(title, left, top + 13, width - paper.measure(period, TEXT.period) - GAP, TEXT.title);
  paper.write(period, right, top + 13 + TEXT.title.size, TEXT.period, 'right');
  paper.box(left, end + 3, width, 1.4, COLORS.accent);
  paper.y = end + 3 + GAP;
}

function setAddressee(paper: Paper, [name = '', ...address]: string[]): number {
  const room = paper.width - FACTS_WIDTH - 2 * GAP;
  let y = paper.paragraph(name, paper.left, paper.y, room, TEXT.name) + 2;
  for (const line of address) y = paper.paragraph(line, paper.left, y, room, TEXT.body);
  return y;
}

function setFacts(paper: Paper, facts: Fact[], x: number): number {
  const valueX = x + FACT_LABEL_WIDTH;
  let y = paper.y;
  for (const { label, value } of facts) {
    const labelEnd = paper.paragraph(label, x, y, FACT_LABEL_WIDTH - 6, TEXT.label);
    const valueEnd = paper.paragraph(cellText(value), valueX, y, paper.right - valueX, TEXT.body);
    y = Math.max(labelEnd, valueEnd) + 1;
  }
  return y;
}

function setHighlights(paper: Paper, highlights: Fact[]): void {
  const step = paper.width / highlights.length;
  const room = step - GAP - 4;
  const labels = highlights.map(({ label }) => paper.wrap(label, TEXT.small, room));
  const labelsHeight = Math.max(...labels.map((lines) => lines.length)) * leading(TEXT.small);
  const height = labelsHeight + 30;

  paper.box(paper.left, paper.y, paper.width, height, COLORS.wash);
  highlights.forEach(({ value }, index) => {
    const x = paper.left + index * step + GAP;
    const text = cellText(value);
    const size = TEXT.highlight.size * Math.min(1, room / paper.measure(text, TEXT.highlight));
    paper.writeLines(labels[index] ?? [], x, paper.y + 6, TEXT.small);
    paper.write(text, x, paper.y + labelsHeight + 21, { ...TEXT.highlight, size });
  });
  paper.y += height + GAP + 2;
}

/** So that a page which strays from the rest can be put back. */
export function setMargins(paper: Paper, document: Document): void {
  const { left, right, top, bottom, width } = paper;
  const runningHead = [document.title, document.addressee?.[0]].filter(Boolean).join(' · ');
  paper.revisit((pageNumber) => {
    if (pageNumber > 1) {
      const room = width - paper.measure(document.period, TEXT.small) - GAP;
      paper.write(paper.shorten(runningHead, TEXT.small, room), left, top + 4, TEXT.small);
      paper.write(document.period, right, top + 4, TEXT.small, 'right');
      paper.box(left, top + 9, width, 0.5, COLORS.accent);
    }
    paper.box(left, bottom + 12, width, 0.4, COLORS.rule);
    paper.write(paper.shorten(document.reference, TEXT.small, width - 80), left, bottom + 23, TEXT.small);
    paper.write(`Page ${pageNumber} of ${paper.pages.length}`, right, bottom + 23, TEXT.small, 'right');
  });
}
