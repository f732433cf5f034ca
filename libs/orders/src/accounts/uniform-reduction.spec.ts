import { dec, money } from '@milkpool/figures';
import { reduceUniformly } from '.';

const claims = [
  { handlerId: 'B', due: '2020-08-17', amount: dec('200.00') },
  { handlerId: 'A', due: '2020-08-17', amount: dec('100.00') },
  { handlerId: 'C', due: '2020-09-17', amount: dec('50.00') },
];

it.each([
  ['1000.00', { A: '100.00', B: '200.00', C: '50.00' }],
  ['310.00', { A: '100.00', B: '200.00', C: '10.00' }],
  ['100.00', { A: '33.33', B: '66.67', C: '0.00' }],
  ['-5.00', { A: '0.00', B: '0.00', C: '0.00' }],
])('shares a fund of %s, the earlier month first', (available, expected) => {
  const paid = [...reduceUniformly(claims, dec(available))].map(([handlerId, amount]) => [handlerId, money(amount)]);
  expect(Object.fromEntries(paid)).toEqual(expected);
});
