import { marginCalculators } from './calculators';

const run = (name, input) => marginCalculators.find((calculator) => calculator.name === name).run(input);
const election = { year: 2016, historyLb: '1200000', coveragePct: 50, level: '6.50' };

describe('the margin calculators', () => {
  it.each(marginCalculators.map((each) => [each.name, each]))('%s explains its own example', (_, calculator) => {
    expect(calculator.run(calculator.example).steps.length).toBeGreaterThan(1);
  });

  it('fill in shipped prices, and name what is missing', () => {
    expect(run('margin', { month: '2016-04' })).toMatchObject({ margin: '6.83027250', payPeriodMargin: '7.14868' });
    expect(() => run('margin', { month: '2018-10' })).toThrow('No prices are shipped for October 2018');
  });

  it('look up the margin of a pay period', () => {
    const answer = run('margin-payment', { ...election, level: '8.00', month: '2016-03' });
    expect(answer).toMatchObject({ margin: '7.14868', payment: '851.32' });
  });

  it('ask for the month when coverage changes during the year', () => {
    expect(() => run('margin-payment', { ...election, margin: '5', premiumUnpaid: true })).toThrow('Give the month');
  });

  it('waive what is unpaid', () => {
    const answer = run('margin-premium', { ...election, paid: '100', waivedOn: '2016-04-01' });
    expect(answer).toMatchObject({ premium: '540.00', waived: '440.00', balance: '0.00' });
  });

  it('refuse a field that they do not know', () => {
    expect(() => run('margin-premium', { ...election, lockin: true })).toThrow('lockin');
  });
});
