import { blocks, describeFinding, formatCount, formatFigure, type Finding } from '@milkpool/figures';

const MOST_FINDINGS = 200;
const PROGRESS_MS = { terminal: 100, log: 2000 };
const CLEAR_LINE = '\r\u001b[K';

/** Findings are shown on pages too, so the commands for their remedies are added here. */
const COMMANDS_FOR: Record<string, string> = {
  'handler-unpaid': 'See milkpool exclude; or, to replay history, settle --assume-paid.',
  'unknown-product': 'See milkpool products.',
};

let progressShowing = false;

/** Users' text must not be able to move the cursor or recolour the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

function writeLine(stream: NodeJS.WriteStream, text: string): void {
  clearProgress();
  stream.write(`${text}\n`);
}

/** A result, on standard output. */
export function print(text = ''): void {
  writeLine(process.stdout, printable(text));
}

/** A remark or warning, on standard error. */
export function note(text: string): void {
  writeLine(process.stderr, printable(text));
}

export function printJson(value: unknown): void {
  writeLine(process.stdout, JSON.stringify(value ?? null, null, 2));
}

/** The value as JSON under `--json`, and otherwise as `forPeople` prints it. */
export function printResult<T>(options: { json?: boolean }, value: T, forPeople: (value: T) => void): void {
  if (options.json) printJson(value);
  else forPeople(value);
}

export interface TableColumn<Row> {
  heading: string;
  value: (row: Row) => string | number | null | undefined;
  align?: 'left' | 'right';
}

export function printTable<Row>(rows: readonly Row[], columns: readonly TableColumn<Row>[], ifEmpty = 'None.'): void {
  if (rows.length === 0) return print(ifEmpty);
  const padded = columns.map(({ heading, value, align }) => {
    const cells = rows.map((row) => String(value(row) ?? '').replace(/[\t\r\n]+/g, ' '));
    const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), heading.length);
    return [heading, '-'.repeat(width), ...cells].map((cell) =>
      align === 'right' ? cell.padStart(width) : cell.padEnd(width),
    );
  });
  const lines = Array.from({ length: rows.length + 2 }, (_, line) => padded.map((cells) => cells[line]).join('  '));
  print(lines.map((line) => line.trimEnd()).join('\n'));
}

/** On standard error, those that block first. */
export function printFindings(findings: readonly Finding[]): void {
  const ordered = [...findings.filter(blocks), ...findings.filter((finding) => !blocks(finding))];
  for (const finding of ordered.slice(0, MOST_FINDINGS)) {
    const text = [describeFinding(finding), COMMANDS_FOR[finding.code] ?? []].flat().join(' ');
    note(`  ${blocks(finding) ? 'error' : 'warning'}: ${text}`);
  }
  if (ordered.length > MOST_FINDINGS) note(`  and ${formatCount(ordered.length - MOST_FINDINGS, 'more finding')}.`);
}

let lastProgress = { text: '', at: 0 };

/** On standard error: one line rewritten in place on a terminal, and a line for each stage elsewhere. */
export function showProgress(text: string, done?: number, total?: number): void {
  const { isTTY, columns } = process.stderr;
  const pause = isTTY ? PROGRESS_MS.terminal : PROGRESS_MS.log;
  if (text === lastProgress.text && Date.now() - lastProgress.at < pause) return;
  lastProgress = { text, at: Date.now() };

  const counts = [done, total].filter((count) => count !== undefined).map((count) => formatFigure(Math.round(count)));
  const line = counts.length > 0 ? `${text}: ${counts.join(' of ')}` : text;
  if (!isTTY) return note(line);
  process.stderr.write(CLEAR_LINE + printable(line).slice(0, (columns || 80) - 1));
  progressShowing = true;
}

export function clearProgress(): void {
  if (progressShowing) process.stderr.write(CLEAR_LINE);
  progressShowing = false;
}
