import { money } from '@milkpool/figures';
import { differences, twoYearLimit } from '.';

describe('differences', () => {
  const owes = (handlerId, amount, byReport) => ({
    handlerId,
    fund: 'producer_settlement',
    basis: 'pool',
    amount,
    byReport,
  });
  const found = (...args) => differences(...args).map((each) => [each.handlerId, each.late, money(each.amount)]);

  it('cover obligations that change, appear and vanish, and no others', () => {
    const before = [owes('A', '10.00', {}), owes('B', '5.00', {}), owes('C', '7.00', {})];
    const after = [owes('A', '-2.00', {}), owes('C', '7.00', {}), owes('D', '3.00', {})];
    expect(found(after, before, [])).toEqual([
      ['A', false, '-12.00'],
      ['B', false, '-5.00'],
      ['D', false, '3.00'],
    ]);
  });

  it('keep apart what a late report adds', () => {
    const after = [owes('A', '41.00', { P1: '11.00', P2: '30.00' })];
    expect(found(after, [owes('A', '10.00', { P1: '10.00' })], ['P2'])).toEqual([
      ['A', true, '30.00'],
      ['A', false, '1.00'],
    ]);
  });
});

describe('the two-year limit', () => {
  const owed = { kind: 'owed', reportReceivedIn: '2022-02' };
  const claim = { kind: 'claim', milkReceivedIn: '2022-01' };
  const refund = { kind: 'refund', paidIn: '2022-04' };

  it.each([
    [owed, {}, '2024-02-29'],
    [owed, { noticeOn: '2024-02-29' }, null],
    [owed, { noticeOn: '2024-03-01' }, '2024-02-29'],
    [owed, { recordsDemandedOn: '2024-02-29' }, null],
    [owed, { recordsDemandedOn: '2024-03-01' }, '2024-02-29'],
    [owed, { recordsDemandedOn: '2023-05-02', recordsProducedOn: '2023-09-10' }, '2025-09-30'],
    [owed, { recordsDemandedOn: '2023-05-02', recordsProducedOn: '2023-09-10', noticeOn: '2025-09-30' }, null],
    [owed, { fraud: true }, null],
    [owed, { petitionOn: '2023-01-01' }, '2024-02-29'],
    [claim, { fraud: true }, '2024-01-31'],
    [claim, { petitionOn: '2024-01-31' }, null],
    [claim, { petitionOn: '2024-02-01' }, '2024-01-31'],
    [refund, {}, '2024-04-30'],
    [refund, { petitionOn: '2024-04-30' }, null],
  ])('of %j with %j ends on %s', (obligation, exception, lastDay) => {
    expect(twoYearLimit(obligation, exception).lastDay).toBe(lastDay);
  });
});
