import { exact, fixed, formatFigure, percentOf, roundUp, type Decimal } from '@milkpool/figures';
import type { QualificationTest } from '../regulation-types';
import type { StandardInForce } from './standards';

export type Subject = Pick<QualificationTest, 'subject' | 'reportId' | 'handlerId'>;

export function lb(pounds: Decimal): string {
  return `${formatFigure(fixed(pounds, 0))} lb`;
}

export function outcomeOf(
  { standard, title, cite }: StandardInForce,
  { subject, reportId, handlerId }: Subject,
  outcome: QualificationTest['outcome'],
  detail: string,
): QualificationTest {
  return { standard, title, cite, subject, reportId, handlerId, outcome, missedByLb: null, detail, producerIds: [] };
}

export function failure(
  standard: StandardInForce,
  subject: Subject,
  missedByLb: Decimal,
  detail: string,
): QualificationTest {
  return { ...outcomeOf(standard, subject, 'failed', detail), missedByLb: exact(roundUp(missedByLb, 0)) };
}

export function waived(standard: StandardInForce, subject: Subject): QualificationTest {
  return outcomeOf(standard, subject, 'waived', `Waived: ${standard.reason}`);
}

/** `250 lb of 1,000 lb (25.00%)` */
export function shareOf(part: Decimal, whole: Decimal): string {
  const percent = whole.isZero() ? '' : ` (${fixed(part.times(100).div(whole), 2)}%)`;
  return `${lb(part)} of ${lb(whole)}${percent}`;
}

/** A least percentage, compared unrounded. `did` tells what was done with the share that it is given. */
export function atLeast(
  standard: StandardInForce,
  subject: Subject,
  [part, whole]: [Decimal, Decimal],
  did: (share: string) => string,
): QualificationTest {
  if (standard.value === null) return waived(standard, subject);
  const shortLb = percentOf(standard.value, whole).minus(part);
  const figures = `${subject.subject} ${did(shareOf(part, whole))}; the least is ${standard.value}%`;
  if (shortLb.lte(0)) return outcomeOf(standard, subject, 'met', `${figures}.`);
  return failure(standard, subject, shortLb, `${figures}, so it is ${lb(roundUp(shortLb, 0))} short.`);
}
