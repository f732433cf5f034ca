import { dec, sumBy, totalOf } from '@milkpool/figures';
import fc from 'fast-check';
import { milk, month, receipt, row, source, transfer, uses } from '../../test/month';
import { ORDER_NUMBERS, settleMonth, summaryOf } from '..';

const POOL_PLANTS = ['D1', 'D2', 'S1', 'S2'];
const pick = fc.constantFrom;
const lb = fc.tuple(fc.integer({ min: 0, max: 90_000 }), fc.integer({ min: 0, max: 4000 }));
const anyClass = pick(null, 1, 2, 3, 4);
const poolPlant = pick(...POOL_PLANTS);

const farm = fc
  .tuple(poolPlant, lb, pick('P1', 'P2', 'P3'), pick(1, 2), fc.integer({ min: 90, max: 700 }), anyClass, fc.boolean())
  .map(([plantId, [skim, fat], producerId, half, scc, use, diverted]) =>
    diverted
      ? {
          delivery: milk('N1', skim, fat, { producerId, half, scc, divertedFrom: plantId }),
          lines: [row(plantId, 'diversion', [skim, fat], { otherPlantId: 'N1', class: use })],
        }
      : { delivery: milk(plantId, skim, fat, { producerId, half, scc }), lines: [] },
  );
const otherPlant = pick('N1', 'U1', 'U2', 'O1', 'E1', 'PH1', 'F1');
const form = pick('bulk', 'bulk', 'packaged', 'cream', 'concentrated', 'nonfluid');
const movement = fc.oneof(
  fc
    .tuple(poolPlant, otherPlant, lb, form, anyClass, fc.boolean())
    .map(([to, from, pounds, kind, use, offset]) => [receipt(to, from, pounds, { form: kind, class: use, offset })]),
  fc
    .tuple(poolPlant, otherPlant, lb, form, anyClass)
    .map(([from, to, pounds, kind, use]) => [
      row(from, 'transfer', pounds, { otherPlantId: to, form: kind, class: use }),
    ]),
  fc
    .tuple(poolPlant, pick('opening_inventory', 'closing_inventory', 'dumped'), lb, pick('bulk', 'packaged'))
    .map(([id, item, pounds, kind]) => [row(id, item, pounds, { form: kind })]),
  fc
    .tuple(poolPlant, poolPlant, lb, form, anyClass)
    .map(([from, to, pounds, kind, use]) =>
      from === to ? [] : transfer(from, to, pounds, { form: kind, class: use }),
    ),
);

const distances = POOL_PLANTS.flatMap((plantId) =>
  ['N1', 'U1', 'U2', ...POOL_PLANTS].map((origin, index) => ({
    source: source(),
    origin,
    plantId,
    miles: `${50 + index}`,
  })),
);

const anyMonth = fc
  .record({
    order: pick(...ORDER_NUMBERS),
    farms: fc.array(farm, { maxLength: 12 }),
    movements: fc.array(movement, { maxLength: 40, size: 'max' }),
    used: fc.array(fc.array(lb, { minLength: 4, maxLength: 4 }), { minLength: 4, maxLength: 4 }),
    balance: fc.integer({ min: 0, max: 99_999 }),
  })
  .map(({ order, farms, movements, used, balance }) =>
    month({
      order,
      deliveries: [
        ...POOL_PLANTS.map((plantId) => milk(plantId, 48_000, 2000)),
        ...farms.map(({ delivery }) => delivery),
      ],
      lines: [
        ...farms.map(({ lines }) => lines),
        ...movements,
        ...POOL_PLANTS.map((id, index) => uses(id, ...used[index])),
      ],
      filed: { distances },
      carried: { fundBalance: `${balance}.01` },
    }),
  );

const forAnyMonth = (check) =>
  fc.assert(fc.property(anyMonth, check), { seed: 1000, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) });

describe('any month', () => {
  it('classifies every pound of producer milk once, and both ends of a transfer alike', () => {
    forAnyMonth((input) => {
      const { pool, reports, checks } = settleMonth(input);
      const delivered = sumBy(input.filed.deliveries, ({ pounds }) => pounds).toFixed();
      expect(sumBy(Object.values(pool.classes), ({ pounds }) => pounds).toFixed()).toBe(delivered);
      expect(sumBy(checks, ({ pounds }) => pounds).toFixed()).toBe(delivered);

      const between = (direction) =>
        reports
          .flatMap(({ reportId, movements }) => movements.map((each) => ({ reportId, ...each })))
          .filter(
            (each) => each.direction === direction && POOL_PLANTS.includes(each.plantId) && each.form !== 'nonfluid',
          )
          .map(({ reportId, plantId, form, classes }) =>
            JSON.stringify([direction === 'in' ? [plantId, reportId] : [reportId, plantId], form, classes]),
          );
      expect(between('in').sort()).toEqual(between('out').sort());
    });
  });

  it('balances the fund, holds back 4 to 5 cents, and has lines that add up', () => {
    forAnyMonth((input) => {
      const { pool, reports, checks, fundProof } = settleMonth(input);
      const net = sumBy(reports, ({ netDueFund }) => netDueFund);
      const unregulated = totalOf(fundProof.filter(({ key }) => key === 'unregulatedTest'));
      expect(net.minus(pool.reserve).plus(pool.fundAddition).minus(unregulated).abs().lte('0.25')).toBe(true);

      const heldBack = dec(pool.totalValue)
        .div(pool.dividedByCwt)
        .minus(pool.ppd ?? pool.uniformSkim);
      expect(heldBack.gte('0.04') && heldBack.lt('0.05')).toBe(true);
      expect(totalOf(pool.valueLines).toFixed(2)).toBe(pool.handlerValue);
      for (const check of checks)
        expect(totalOf(check.grossLines).minus(totalOf(check.lessLines)).toFixed(2)).toBe(check.final);
      for (const { valueLines } of reports)
        expect(new Set(valueLines.map(({ key }) => key)).size).toBe(valueLines.length);
    });
  });

  it('comes to the same figures whatever the order of its rows', () => {
    forAnyMonth((input) => {
      const backwards = Object.entries(input.filed).map(([table, rows]) => [
        table,
        Array.isArray(rows) ? rows.toReversed() : rows,
      ]);
      expect(summaryOf(settleMonth({ ...input, filed: Object.fromEntries(backwards) }), 1)).toEqual(
        summaryOf(settleMonth(input), 1),
      );
    });
  });
});
