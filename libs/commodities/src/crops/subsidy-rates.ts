import type { Dated } from '@milkpool/figures';

/** A percentage of the premium, paid from a coverage level up to the next band's. */
export type Band = readonly [fromCoveragePct: number, subsidyPct: number, paragraph: string];

export interface SubsidyRates extends Dated {
  follows: string;
  individual: readonly Band[];
  /** The Risk Management Agency's schedule under (e)(5). */
  enterprise: readonly Band[];
  'area-revenue': readonly Band[];
  'area-yield': readonly Band[];
  supplementalPct: number;
  /** Added in a beginning farmer's first crop year, second, and so on. */
  beginningPoints: readonly number[];
  veteranPoints: number;
}

export const UNIT_CAP_PCT = 80;

const FROM_2019: SubsidyRates = {
  from: '2019',
  follows: '7 U.S.C. 1508(e) as it read before the July 2025 act',
  individual: [
    [50, 67, '(2)(B)'],
    [55, 64, '(2)(C)'],
    [65, 59, '(2)(D)'],
    [75, 55, '(2)(E)'],
    [80, 48, '(2)(F)'],
    [85, 38, '(2)(G)'],
  ],
  enterprise: [
    [50, 80, '(5)'],
    [75, 77, '(5)'],
    [80, 68, '(5)'],
    [85, 53, '(5)'],
  ],
  'area-revenue': [
    [70, 59, '(6)(A)'],
    [75, 55, '(6)(B)'],
    [85, 49, '(6)(C)'],
    [90, 44, '(6)(D)'],
  ],
  'area-yield': [
    [70, 59, '(7)(A)'],
    [80, 55, '(7)(B)'],
    [90, 51, '(7)(C)'],
  ],
  supplementalPct: 65,
  beginningPoints: [10, 10, 10, 10, 10],
  veteranPoints: 10,
};

/** Second-hand: from insurers' accounts of the Risk Management Agency's bulletin MGR-25-006. */
const FROM_2026: SubsidyRates = {
  ...FROM_2019,
  from: '2026',
  follows: '7 U.S.C. 1508(e), with the percentages of the July 2025 act as reported second-hand',
  individual: [
    [50, 67, '(2)(B)'],
    [55, 69, '(2)(C)'],
    [65, 64, '(2)(D)'],
    [75, 60, '(2)(E)'],
    [80, 51, '(2)(F)'],
    [85, 41, '(2)(G)'],
  ],
  enterprise: [
    [50, 80, '(5)'],
    [80, 71, '(5)'],
    [85, 56, '(5)'],
  ],
  supplementalPct: 80,
  beginningPoints: [15, 15, 13, 11, 10, 10, 10, 10, 10, 10],
};

/** By crop year. */
export const SUBSIDY_RATES: readonly SubsidyRates[] = [FROM_2019, FROM_2026];
