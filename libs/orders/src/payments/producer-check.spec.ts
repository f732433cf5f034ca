import { amounts, milk, producer, reportOf, settle, source, transfer, uses } from '../../test/month';

const announcedAt = (price) => (description) => {
  const { pool } = settle(description);
  return settle({ ...description, announced: { ...pool, ...price } });
};
const atPpd = announcedAt({ ppd: '2.00' });
const atUniform = announcedAt({ uniformSkim: '12.00', uniformButterfat: '3.0000' });

// P1 ships 10,000 lb in each half of the month to D2, 50 cents below the base zone.
const shipper = (delivery = {}, more = {}) => ({
  deliveries: [1, 2].map((half) => milk('D2', 9600, 400, { half, scc: 200, ...delivery })),
  lines: [uses('D2', [19_200, 800])],
  ...more,
});
const deduction = (description, more) => ({
  source: source(),
  reportId: 'D2',
  producerId: 'P1',
  description,
  amount: null,
  ratePerCwt: null,
  ...more,
});

describe("a producer's check", () => {
  it('follows § 1126.73(a)', () => {
    const deductions = [deduction('Hauling', { ratePerCwt: '0.45' }), deduction('Supplies', { amount: '25.00' })];
    const [check] = atPpd(shipper({}, { filed: { deductions } })).checks;
    expect(amounts(check.grossLines)).toEqual({
      butterfat: '2400.00',
      protein: '1600.00',
      otherSolids: '384.00',
      'ppd.D2': '300.00',
      somaticCells: '30.00',
    });
    expect(check).toMatchObject({
      gross: '4714.00',
      partial: '1800.00',
      marketingService: '10.00',
      deductions: '115.00',
      final: '2789.00',
    });
  });

  it('has no somatic cell line in an order without the adjustment', () => {
    expect(atPpd(shipper({}, { order: 51 })).checks[0]).toMatchObject({ gross: '4684.00', scc: null });
  });

  it.each([
    [131, '2340.00'], // 1.3 × 18.00
    [5, '1935.00'], // 90% of (22.00 − 0.50)
    [6, '3655.00'], // 85% of it, for both halves
  ])('pays the partial of order %i', (order, partial) => {
    expect(atUniform(shipper({}, { order })).checks[0]).toMatchObject({ gross: '4604.00', partial });
  });

  it('pays 90% on milk that a cooperative delivers in Florida, whether or not the producer has quit', () => {
    const producers = [producer('P1', { cooperativeId: 'C1', lastShipped: '2025-03-01' })];
    const [check] = atUniform(shipper({ handlerId: 'C1' }, { order: 6, producers })).checks;
    expect(check).toMatchObject({ partial: '3870.00', marketingService: '0.00', paidThrough: 'C1' });
  });

  it.each([
    ['2025-03-22', '0.00'],
    ['2025-03-23', '1800.00'],
  ])('pays a producer who last shipped on %s a partial of %s', (lastShipped, partial) => {
    expect(atPpd(shipper({}, { producers: [producer('P1', { lastShipped })] })).checks[0].partial).toBe(partial);
  });

  it.each([
    ['H2', '0.00'],
    ['H1', '10.00'],
  ])('charges a farm of %s shipping to H2 %s for marketing service', (ownFarmOf, charge) => {
    expect(atPpd(shipper({}, { producers: [producer('P1', { ownFarmOf })] })).checks[0].marketingService).toBe(charge);
  });

  it("gives an untested pickup the producer's average by pounds", () => {
    const deliveries = [milk('D2', 9700, 300), milk('D2', 28_500, 1500), milk('D2', 10_000, 0, { butterfatLb: null })];
    const result = settle({ deliveries, lines: [uses('D2', [47_750, 2250])] });
    expect(result.checks[0].butterfatLb).toBe('2250.00');
    expect(result.findings.map(({ code }) => code)).toContain('untested-pickup');
  });

  it('carries a negative final payment to the next check', () => {
    const { checks, overpaid } = atPpd(
      shipper({}, { filed: { deductions: [deduction('Feed', { amount: '3000.00' })] } }),
    );
    expect(checks[0].final).toBe('-96.00');
    const next = atPpd(shipper({}, { carried: { overpaid: [...overpaid, { ...overpaid[0], producerId: 'gone' }] } }));
    expect(next.checks[0]).toMatchObject({ overpaid: '96.00', final: '2808.00' });
    expect(next.overpaid).toMatchObject([{ producerId: 'gone', amount: '96.00' }]);
  });

  it('takes a premium from the largest check only, and never below zero', () => {
    const { deliveries, lines } = shipper();
    const { checks } = atPpd({
      deliveries: [...deliveries, milk('D1', 960, 40)],
      lines: [...lines, uses('D1', [960, 40])],
      marginInstalments: [{ producerId: 'P1', amount: '5000.00', label: 'Premium', cite: '§ 1430.107' }],
    });
    expect(checks.map(({ reportId, marginPremium }) => [reportId, marginPremium])).toEqual([
      ['D1', '0.00'],
      ['D2', '2904.00'],
    ]);
    expect(checks[1].final).toBe('0.00');
  });
});

describe("milk from a cooperative's plant", () => {
  it("is valued in the classes found, at the receiver's location and the shipper's tests", () => {
    const result = settle({
      deliveries: [milk('S1', 9000, 1000, { scc: 150 })],
      lines: [
        transfer('S1', 'D1', [6000, 900], { class: 3 }),
        transfer('S1', 'D1', [3000, 100], { form: 'packaged' }),
        uses('D1', [6000, 600], 0, [3000, 400]),
      ],
    });
    const [{ lines, value }] = reportOf(result, 'D1').cooperativeTransfers;
    expect(amounts(lines)).toEqual({
      'class1.skim': '390.00',
      'class1.butterfat': '1515.00',
      'class3.protein': '250.00',
      'class3.otherSolids': '60.00',
      'class3.butterfat': '1200.00',
      somaticCells: '6.80',
    });
    expect(value).toBe('3421.80');
  });
});
