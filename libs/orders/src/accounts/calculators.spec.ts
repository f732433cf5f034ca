import { accountCalculators } from '.';

const [overdueAccount] = accountCalculators;

// Model-computed by a separate implementation of the rulings.
it.each([
  ['565481.62', '2019-07-17', [], '2019-07-17', '0.00', '565481.62'],
  ['687221.31', '2019-05-13', [], '2019-05-14', '6872.21', '694093.52'],
  ['408099.44', '2019-07-27', [{ date: '2019-08-16', amount: '136033.15' }], '2019-09-10', '6842.46', '278908.75'],
  ['784002.11', '2024-01-30', [{ date: '2024-02-19', amount: '261334.04' }], '2024-04-30', '23914.94', '546583.01'],
])('charges %s due on %s', (principal, due, payments, asOf, charges, balance) => {
  expect(overdueAccount.run({ principal, due, payments, asOf })).toMatchObject({ charges, balance });
});

it('counts an early payment and passes over one still to come', () => {
  const payments = [
    { date: '2025-01-02', amount: '30.00' },
    { date: '2025-02-01', amount: '70.00' },
  ];
  const answer = overdueAccount.run({ principal: '100', due: '2025-01-16', payments, asOf: '2025-01-10' });
  expect(answer).toMatchObject({ charges: '0.00', balance: '70.00' });
});

it('shows an overpayment as a negative balance', () => {
  const payments = [{ date: '2025-01-20', amount: '150.00' }];
  const answer = overdueAccount.run({ principal: '100', due: '2025-01-16', payments, asOf: '2025-12-31' });
  expect(answer).toMatchObject({ charges: '1.00', balance: '-49.00' });
});
