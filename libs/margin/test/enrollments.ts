import type { Enrollment } from '../src';

export function enrollment(year: number, historyLb: number, coveragePct: number, level: string, rest = {}): Enrollment {
  return { year, historyLb: String(historyLb), coveragePct: String(coveragePct), level, ...rest };
}
