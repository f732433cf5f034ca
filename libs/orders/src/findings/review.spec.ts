import { findingsOf, milk, month, plant, producer, receipt, row, source, transfer, uses } from '../../test/month';
import { settleMonth } from '..';

const sound = { deliveries: [milk('D1', 9600, 400)], lines: [uses('D1', [9600, 400])] };
const D9 = plant('D9', 'distributing', { handlerId: 'H1' });
const none = { skimLb: '0', butterfatLb: '0' };
const withLines = (...lines) => ({ ...sound, lines: [...sound.lines, ...lines] });
const withMilk = (...deliveries) => ({ ...sound, deliveries: [...sound.deliveries, ...deliveries] });

describe('findings that block', () => {
  it.each([
    ['unknown-producer', { ...sound, filed: { producers: [] } }, 'deliveries.csv'],
    ['unknown-plant', withMilk(milk('Z9', 100)), 'deliveries.csv'],
    ['unknown-plant', withLines(receipt('D1', 'Z9', 100)), 'reports.csv'],
    ['unknown-handler', withMilk(milk('D1', 100, 0, { handlerId: 'H9' })), 'deliveries.csv'],
    ['unknown-cooperative', { ...sound, producers: [producer('P1', { cooperativeId: 'H1' })] }, 'producers.csv'],
    ['unknown-report', withLines(uses('N1', 100)), 'reports.csv'],
    ['no-report-for-milk', withMilk(milk('N1', 100, 0, { handlerId: 'H1' })), 'deliveries.csv'],
    ['missing-report', withMilk(milk('D2', 100)), 'deliveries.csv'],
    ['missing-report', { ...withLines(receipt('D1', 'D9', 100)), plants: [D9] }, 'plants.csv'],
    [
      'missing-report',
      { ...sound, plants: [D9], carried: { closingInventory: { D9: { packaged: none, other: none } } } },
      'plants.csv',
    ],
    ['diversion-mismatch', withMilk(milk('N1', 100, 0, { divertedFrom: 'D1' })), 'deliveries.csv'],
    [
      'transfer-mismatch',
      withLines(row('S1', 'transfer', 100, { otherPlantId: 'D1' }), receipt('D1', 'S1', 101)),
      'reports.csv',
    ],
    ['transfer-to-itself', withLines(transfer('D1', 'D1', 100)), 'reports.csv'],
    ['missing-class', withLines(row('D1', 'used', 100)), 'reports.csv'],
    ['unknown-product', withLines(row('D1', 'used', 100, { product: 'Moon cheese' })), 'reports.csv'],
    ['product-class', withLines(row('D1', 'used', 100, { product: 'Butter', class: 3 })), 'reports.csv'],
    ['no-test', withMilk(milk('D1', 100, 0, { producerId: 'P2', proteinLb: null })), 'deliveries.csv'],
    [
      'missing-differential',
      { ...sound, plants: [plant('D1', 'distributing', { handlerId: 'H1', countyFips: '48001' })] },
      'plants.csv',
    ],
    [
      'deduction-without-milk',
      { ...sound, filed: { deductions: [{ source: source('deductions.csv'), reportId: 'D1', producerId: 'P9' }] } },
      'deductions.csv',
    ],
  ])('%s names its file and row', (code, description, file) => {
    expect(findingsOf(description)).toContainEqual(
      expect.objectContaining({ severity: 'block', code, file, row: expect.any(Number) }),
    );
  });

  it.each([
    ['missing-setting', { settings: { admin_rate: undefined } }, 'admin_rate'],
    ['missing-setting', { settings: { marketing_service_rate: undefined } }, 'marketing_service_rate'],
    ['missing-setting', { order: 5, settings: { previous_uniform_price: undefined } }, 'previous_uniform_price'],
    ['missing-setting', { carried: { fundBalance: null } }, 'fund_balance'],
    ['rate-above-cap', { settings: { admin_rate: '0.051' } }, '0.05'],
    ['fund-addition-too-low', { carried: { fundBalance: '100.01' }, settings: { fund_addition: '50.00' } }, '$50.01'],
  ])('%s says what to enter', (code, more, named) => {
    expect(findingsOf({ ...sound, ...more })[0]).toMatchObject({
      severity: 'block',
      code,
      message: expect.stringContaining(named),
    });
  });

  it('come all together, ahead of the warnings', () => {
    const description = {
      ...withLines(receipt('D1', null, 100), receipt('D1', 'Z9', 100)),
      settings: { admin_rate: undefined },
    };
    expect(() => settleMonth(month(description))).toThrow('Order 126, 2025-03 is blocked by 2 findings.');
    expect(
      findingsOf(description)
        .slice(0, 3)
        .map(({ code }) => code),
    ).toEqual(['unknown-plant', 'missing-setting', 'unidentified-source']);
  });
});

describe('findings that warn', () => {
  it.each([
    ['large-shrinkage', withMilk(milk('D1', 1000))],
    ['idle-plant', { ...sound, plants: [D9] }],
    ['overage', withLines(uses('D1', 1000))],
    ['transfer-class', withLines(transfer('S1', 'D1', 100, { class: 2 }, { class: 3 }))],
    [
      'opening-inventory',
      {
        ...sound,
        carried: { closingInventory: { D1: { packaged: { skimLb: '50', butterfatLb: '1' }, other: none } } },
      },
    ],
    ['shipped-after-quitting', { ...sound, producers: [producer('P1', { lastShipped: '2025-02-28' })] }],
    ['esl-not-in-force', withLines(row('D1', 'route', 0, { esl: true }))],
  ])('%s lets the month settle', (code, description) => {
    expect(settleMonth(month(description)).findings).toContainEqual(
      expect.objectContaining({ severity: 'warn', code, row: expect.any(Number) }),
    );
  });

  it('leaves out milk marked as not pooled', () => {
    expect(settleMonth(month(withMilk(milk('Z9', 500, 0, { pooled: false })))).pool.producerMilk.pounds).toBe('10000');
  });
});
