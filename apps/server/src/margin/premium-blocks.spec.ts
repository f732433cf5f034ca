import { cellText } from '@milkpool/documents';
import { SHIPPED_RATES } from '@milkpool/interest';
import { premiumAccounts, SHIPPED_MARGIN_PRICES } from '@milkpool/margin';
import { premiumBlocks } from './premium-blocks';

function unpaid(year: number, month: string, asOf: string) {
  const contracts = [{ year, historyLb: '2400000', coveragePct: '50', level: '8.00', deduct: false }];
  const accounts = premiumAccounts({ contracts, deductions: [], payments: [], settledElsewhere: () => false });
  return premiumBlocks(accounts, { month, asOf, prices: SHIPPED_MARGIN_PRICES, rates: SHIPPED_RATES })
    .flatMap((block) =>
      block.kind === 'table' ? block.rows.map(({ cells }) => cells.map(cellText).join(' | ')) : block.text,
    )
    .join('\n');
}

describe("an unpaid premium on the producer's statement", () => {
  it('shows its interest with days and rate, and the payment that is withheld', () => {
    const text = unpaid(2021, '2021-10', '2021-11-13');
    expect(text).toContain('DMC 2021: 50% at $8.00 | 1,200.00 | 0.00 | 0.00 | 2.40 | 1,202.40 | 1,202.40');
    expect(text).toContain('73 days at 1%');
    expect(text).toContain('$6.69 for September 2021, a program payment of $1,310.00 is withheld');
  });

  it('stays in later years', () => {
    expect(unpaid(2021, '2022-03', '2022-04-18')).toContain('DMC 2021');
  });

  it('says so where a rate is missing', () => {
    expect(unpaid(2016, '2016-09', '2016-10-18')).toContain('5,700.00 | 0.00 | 0.00 | Not known | 5,700.00 | 5,700.00');
  });

  it('gives a two-month payment once, when its period is over', () => {
    expect(unpaid(2016, '2016-05', '2016-06-17')).toContain('March 2016 and April 2016, the program pays $1,702.64');
    expect(unpaid(2016, '2016-06', '2016-07-18')).not.toContain('For information');
  });
});
