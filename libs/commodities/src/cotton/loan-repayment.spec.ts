import { cottonLoanRepayment } from './loan-repayment';

// $26,000 for 100 days at $2.60 a day. Storage on the 100 bales is $7.20 a day.
const loan = {
  cotton: 'upland',
  pounds: '50000',
  loanCents: '52',
  ratePct: '3.65',
  disbursed: '2020-01-08',
  repaid: '2020-04-17',
};
const storage = { bales: 100, tariff2005: '2.19', rate2006: '3.00' };
const run = (input) => cottonLoanRepayment.run({ ...loan, worldPriceCents: '44.78', ...input });
const credit = (changes) => run({ storage: { ...storage, ...changes } }).storageCredit;

describe('cotton-loan-repayment', () => {
  it.each([
    ['44.78', '7.22'],
    ['67.64', '0.00'],
    ['61.33', '0.00'],
  ])('at a world price of %s gains the %s cents a pound that USDA announced', (worldPriceCents, gain) => {
    expect(run({ pounds: '100', worldPriceCents }).marketLoanGain).toBe(gain);
  });

  it.each([
    // World price, repayment, gain, waived, storage credit.
    ['60.00', '26260.00', '0.00', '0.00', '0.00'],
    ['53.96', '26260.00', '0.00', '0.00', '0.00'],
    ['53.00', '25780.00', '0.00', '0.00', '480.00'],
    ['52.20', '25380.00', '0.00', '160.00', '720.00'],
    ['44.78', '21670.00', '3610.00', '260.00', '720.00'],
    ['1.00', '0.00', '25500.00', '260.00', '500.00'],
  ])('at %s is repaid with $%s', (worldPriceCents, repayment, marketLoanGain, waived, storageCredit) => {
    expect(run({ worldPriceCents, storage })).toMatchObject({ repayment, marketLoanGain, waived, storageCredit });
  });

  it('collects charges only so far as the world price reaches', () => {
    expect(run({ worldPriceCents: '60', charges: '75' }).repayment).toBe('26335.00');
    expect(run({ charges: '75' })).toMatchObject({
      repayment: '22390.00',
      marketLoanGain: '3610.00',
      waived: '335.00',
    });
  });

  it('repays an ELS loan in full whatever the world price', () => {
    const answer = run({ cotton: 'els', charges: '75', storage, awaitingPrice: true });
    expect(answer).toMatchObject({ repayment: '26335.00', marketLoanGain: '0.00', storageCredit: '0.00' });
  });

  it('charges interest from the day after disbursement through repayment', () => {
    expect(run({ repaid: '2020-01-08' })).toMatchObject({ interestDays: 0, interest: '0.00' });
    expect(run({ repaid: '2020-01-09' })).toMatchObject({ interestDays: 1, interest: '2.60' });
    expect(run({})).toMatchObject({ interestDays: 100, interest: '260.00' });
  });

  it('credits storage at 90% of the 2006 rate when that is lower, from the start of the loan period', () => {
    expect(credit({ tariff2005: '4', rate2006: '3.65' })).toBe('1080.00');
    expect(credit({ began: '2020-01-03' })).toBe('756.00');
  });

  it('credits outside storage only for 15 days from the notice, and only if the bale then came in', () => {
    const outside = (through) => [{ from: '2020-01-08', through }];
    expect(credit({ outside: outside('2020-01-22') })).toBe('612.00');
    expect(credit({ notified: '2020-01-08', outside: outside('2020-01-22') })).toBe('720.00');
    expect(credit({ notified: '2020-01-08', outside: outside('2020-01-23') })).toBe('604.80');
    expect(credit({ notified: '2020-01-10', outside: outside('2020-01-22') })).toBe('705.60');
    expect(credit({ notified: '2020-01-08', outside: [{ from: '2020-03-01', through: '2020-03-10' }] })).toBe('648.00');
  });

  it('has an ineligible producer refund the gain', () => {
    expect(run({ ineligible: true }).refund).toBe('3610.00');
    expect(run({ titleAcquired: '2020-04-18' }).refund).toBeUndefined();
  });

  it.each([
    [{ repaid: '2020-01-07' }, 'repaid: must not be before'],
    [{ titleAcquired: '2020-04-17' }, '§ 1427.19(f)'],
    [{ awaitingPrice: true }, '§ 1427.19(g)'],
    [{ worldPriceCents: undefined }, 'worldPriceCents: is required'],
    [{ storage: { ...storage, began: '2020-05-01' } }, 'storage.began'],
    [{ storage: { ...storage, began: '2002-01-08' } }, 'over five years'],
    [{ storage: { ...storage, outside: [{ from: '2020-02-02', through: '2020-02-01' }] } }, 'storage.outside[0]'],
  ])('refuses %j', (input, message) => {
    expect(() => run(input)).toThrow(message);
  });
});
