import { milk, settle, uses } from '../../test/month';
import { class1Use } from './class1-estimate';

const poolOf = (class1, class4) =>
  settle({
    deliveries: [milk('D1', class1[0] + class4[0], class1[1] + class4[1])],
    lines: uses('D1', class1, 0, 0, class4),
  }).pool;

it('§ 1000.45(a) weighs months by their pounds, to the nearest whole percent', () => {
  const pools = [poolOf([50_000, 1_000], [50_000, 3_000]), poolOf([60_000, 1_000], [240_000, 11_000])];
  // 110,000 of 400,000, and 2,000 of 16,000
  expect(class1Use(pools, 0)).toEqual({ skimPct: '28', butterfatPct: '13' });
  expect(class1Use([], 0)).toBeNull();
});
