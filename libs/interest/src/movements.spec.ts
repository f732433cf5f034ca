import { chargeMovements } from './movements';
import { SHIPPED_RATES } from './rates/rates';
import { cbpBill } from './regimes/cbp-bill';
import { usdaDebt } from './regimes/usda-debt';

describe('the movements between statements', () => {
  it('catch up a charge that reaches back to the first day', () => {
    const terms = { principal: '36500', delinquent: '2024-03-01', costs: [{ date: '2024-05-02', amount: '75.00' }] };
    const statements = ['2024-03-31', '2024-04-30', '2024-05-31'].map((date) => usdaDebt(terms, date, SHIPPED_RATES));
    expect(chargeMovements(statements)).toMatchObject([
      { date: '2024-04-30', charge: 'interest', days: 60, ratePct: '4', amount: '240.00' },
      { date: '2024-05-31', charge: 'costs', days: null, amount: '75.00' },
      { date: '2024-05-31', charge: 'interest', days: 31, ratePct: '4', amount: '124.00' },
      { date: '2024-05-31', charge: 'penalty', days: 91, ratePct: '6', amount: '546.00' },
    ]);
  });

  it('keep two rates apart', () => {
    const statement = cbpBill({ principal: '36500', billed: '2022-03-11' }, '2022-04-30', SHIPPED_RATES);
    expect(chargeMovements([statement])).toMatchObject([
      { days: 20, ratePct: '3', amount: '60.00' },
      { days: 10, ratePct: '4', amount: '40.00' },
    ]);
  });
});
