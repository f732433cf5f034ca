import { milk, month, row } from '../../test/month';
import { Directory } from '../month';
import { depooledMilk, linesAfterDepooling } from './depooling';

function linesAfter(kept, taken, lines) {
  const { filed, rules } = month({ deliveries: [...kept, ...taken], lines });
  const after = [...kept, ...taken.map((each) => ({ ...each, pooled: false }))];
  const depooled = depooledMilk(filed.deliveries, after, rules, new Directory(filed, rules.order));
  return linesAfterDepooling(lines, depooled).map(({ item, origin, pounds, butterfatLb }) =>
    [item, origin, pounds, butterfatLb].filter(Boolean).join(' '),
  );
}

const diversion = (lb, use, otherPlantId = 'N1') => row('C1', 'diversion', lb, { otherPlantId, class: use });

describe('milk that leaves the pool', () => {
  it("comes off its plant's diversion lines pro rata", () => {
    const lines = [diversion([72_000, 3_000], 3), diversion([24_000, 1_000], 4), diversion([500, 20], 3, 'U1')];
    expect(linesAfter([milk('N1', 76_800, 3_200)], [milk('N1', 19_200, 800)], lines)).toEqual([
      'diversion 60000 2400',
      'diversion 20000 800',
      'diversion 520 20',
    ]);
  });

  it('leaves the pounds agreeing where the lines show less butterfat', () => {
    expect(linesAfter([milk('N1', 900, 100)], [milk('N1', 8_500, 500)], [diversion([9_700, 300], 3)])).toEqual([
      'diversion 1000 0',
    ]);
  });

  it('becomes a receipt for other markets where it reached a pool plant', () => {
    expect(linesAfter([milk('D1', 900)], [milk('D1', 96, 4)], [row('D1', 'route', 1_000)])).toEqual([
      'route 1000 0',
      'receipt other_market 100 4',
    ]);
  });
});
