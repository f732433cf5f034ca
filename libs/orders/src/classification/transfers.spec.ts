import {
  amounts,
  findingsOf,
  milk,
  receipt,
  reportOf,
  row,
  settle,
  source,
  table,
  transfer,
  uses,
} from '../../test/month';

describe('§ 1000.42(a), between pool plants', () => {
  const fromS1 = (lb, atShipper, atReceiver, used = [6000, 2000, 1000, 1000]) =>
    settle({
      deliveries: [milk('D1', 10_000 - lb), milk('S1', lb)],
      lines: [uses('D1', ...used), transfer('S1', 'D1', lb, { class: atShipper }, { class: atReceiver })],
    });

  it('is Class I unless both plants name the same other class', () => {
    expect(table(fromS1(1000, 2, 2), 'S1').producer).toEqual([0, 1000, 0, 0]);
    expect(table(fromS1(1000, 2, 3), 'S1').producer).toEqual([1000, 0, 0, 0]);
    expect(table(fromS1(1000, null, 2), 'S1').producer).toEqual([1000, 0, 0, 0]);
  });

  it('(1) moves what does not fit to the classes with room, from Class I down', () => {
    expect(table(fromS1(8000, 3, 3), 'S1').producer).toEqual([6000, 1000, 1000, 0]);
  });

  it("(1) shares a class's room among shippers pro rata", () => {
    const result = settle({
      deliveries: [milk('D1', 6000), milk('S1', 3000), milk('S2', 1000)],
      lines: [
        uses('D1', 8000, 2000),
        transfer('S1', 'D1', 3000, { class: 2 }),
        transfer('S2', 'D1', 1000, { class: 2 }),
      ],
    });
    expect([table(result, 'S1').producer, table(result, 'S2').producer]).toEqual([
      [1500, 1500, 0, 0],
      [500, 500, 0, 0],
    ]);
  });

  it('passes classes back along a chain', () => {
    const result = settle({
      deliveries: [milk('S1', 5000)],
      lines: [
        transfer('S1', 'S2', 5000, { class: 3 }),
        transfer('S2', 'D1', 5000, { class: 3 }),
        uses('D1', 4000, 0, 1000),
      ],
    });
    expect(table(result, 'S1').producer).toEqual([4000, 0, 1000, 0]);
  });

  it('repeats a cycle until it holds still', () => {
    // Each asks for Class II of the other, but only D1's own 1,000 lb and the milk going round can give it room.
    // D1's 2,000 lb back to S2 finds no Class II there beyond what S2's 5,000 lb finds at D1: 1,000 + 2,000.
    const result = settle({
      deliveries: [milk('D1', 4000), milk('S2', 6000)],
      lines: [
        uses('D1', 6000, 1000),
        uses('S2', 0, 0, 3000),
        transfer('S2', 'D1', 5000, { class: 2 }),
        transfer('D1', 'S2', 2000, { class: 2 }),
      ],
    });
    expect(table(result, 'D1')).toMatchObject({ 10: [2000, 3000, 0, 0], producer: [4000, 0, 0, 0] });
    expect(table(result, 'S2')).toMatchObject({ 10: [0, 2000, 0, 0], producer: [2000, 1000, 3000, 0] });
  });

  it("(2) keeps the shipper's step (3) milk out of Class I where the receiver has room", () => {
    const withRoom = (lb) =>
      settle({
        deliveries: [milk('D1', 5000), milk('S1', 3500)],
        lines: [uses('D1', 10_000 - lb, 0, 0, lb), receipt('S1', 'PH1', 1500), transfer('S1', 'D1', 5000)],
      });
    expect(table(withRoom(4000), 'S1')).toMatchObject({ '3iv': [0, 0, 0, 1500], producer: [3500, 0, 0, 0] });
    expect(table(withRoom(1000), 'S1')).toMatchObject({ '3iv': [500, 0, 0, 1000], producer: [3500, 0, 0, 0] });
  });

  it('(3) gives passed-on other order milk no more Class I than it would have had at the receiver', () => {
    // 2,000 lb at the market's 40% is 800 in Class I; the other 1,200 go from Class IV up.
    const result = settle({
      deliveries: [milk('D1', 5000), milk('S1', 3000)],
      lines: [uses('D1', 6000, 2000, 1000, 1000), receipt('S1', 'O1', 2000), transfer('S1', 'D1', 5000)],
    });
    expect(table(result, 'D1')[10]).toEqual([3800, 0, 200, 1000]);
    expect(table(result, 'S1')).toMatchObject({ 9: [800, 0, 200, 1000], producer: [3000, 0, 0, 0] });
  });

  it('gives concentrate the classes in which the receiver allocated it, and prices it once', () => {
    const result = settle({
      deliveries: [milk('D1', 9000), milk('S1', 1000)],
      lines: [
        uses('D1', 10_000),
        transfer('S1', 'D1', 1000, { form: 'concentrated' }, { form: 'concentrated', class: 1 }),
      ],
    });
    expect(table(result, 'S1').producer).toEqual([1000, 0, 0, 0]);
    expect(amounts(reportOf(result, 'D1').valueLines)).toEqual({ 'class1.skim': '1170.00' });
  });

  it('prices Class I milk diverted to a pool plant where it arrived', () => {
    const result = settle({
      deliveries: [milk('D2', 1000, 0, { divertedFrom: 'D1' })],
      lines: [row('D1', 'diversion', 1000, { otherPlantId: 'D2' }), receipt('D2', 'D1', 1000), uses('D2', 1000)],
    });
    expect(amounts(reportOf(result, 'D1').valueLines)).toEqual({ 'class1.skim.D2': '125.00' });
  });
});

describe('§ 1000.42(b) to (d), to nonpool plants', () => {
  const shipping = (otherPlantId, more = {}, filed = {}) => ({
    deliveries: [milk('D1', 1000)],
    lines: [row('D1', 'transfer', 1000, { otherPlantId, ...more })],
    filed,
  });
  const classes = (...args) => table(settle(shipping(...args)), 'D1').producer;
  const own = (plantId, item, lb, more = {}) => ({ ...row(null, item, lb, more), plantId });

  it.each([
    ['a claim', 'N1', { class: 3 }, [0, 0, 1000, 0]],
    ['a product named', 'N1', { product: 'Cottage Cheese' }, [0, 1000, 0, 0]],
    ['no claim', 'N1', {}, [1000, 0, 0, 0]],
    ['packages', 'N1', { class: 3, form: 'packaged' }, [1000, 0, 0, 0]],
    ['a producer-handler', 'PH1', { class: 3 }, [1000, 0, 0, 0]],
    ['a food processor', 'F1', {}, [0, 1000, 0, 0]],
    ['a food processor closed to audit', 'F1', { class: 1 }, [1000, 0, 0, 0]],
  ])('classifies a shipment by %s', (_, plantId, more, expected) => {
    expect(classes(plantId, more)).toEqual(expected);
  });

  it("(b) is Class I until the other order's allocation is known", () => {
    expect(classes('O1', { class: 4 })).toEqual([1000, 0, 0, 0]);
    expect(findingsOf(shipping('O1', { class: 4 })).map(({ code }) => code)).toContain('other-order-class-unknown');
    const otherOrderClasses = [
      { source: source(), reportId: 'D1', plantId: 'O1', form: 'bulk', class: 4, pounds: '700', butterfatLb: '0' },
    ];
    expect(classes('O1', { class: 4 }, { otherOrderClasses })).toEqual([300, 0, 0, 700]);
  });

  it("(c)(3) assigns an exempt plant's uses from Class IV up, to cream first and then pro rata", () => {
    const nonpoolLines = [
      own('E1', 'receipt', 200, { form: 'cream', otherPlantId: 'O1' }),
      own('E1', 'receipt', 3000),
      own('E1', 'used', 600, { class: 4 }),
      own('E1', 'used', 1200, { class: 2 }),
      own('E1', 'route', 2400),
    ];
    expect(classes('E1', {}, { nonpoolLines })).toEqual([600, 300, 0, 100]);
  });

  it('(d)(2)(ii) gives sales in a marketing area to pool milk, and (v) other Class I to the farmers', () => {
    const nonpoolLines = [
      own('N1', 'receipt', 2000),
      own('N1', 'route', 2000, { inAreaLb: '300' }),
      own('N1', 'used', 400, { class: 4 }),
      own('N1', 'used', 600, { class: 3 }),
    ];
    expect(classes('N1', { class: 3 }, { nonpoolLines })).toEqual([300, 0, 300, 400]);
    expect(classes('N1', {}, { nonpoolLines })).toEqual([1000, 0, 0, 0]);
  });

  it('(d)(2)(iv) follows Class I bulk milk sent on to a regulated plant', () => {
    const nonpoolLines = [
      own('N1', 'receipt', 2000),
      own('N1', 'transfer', 250, { otherPlantId: 'O1', class: 1 }),
      own('N1', 'used', 2750, { class: 2 }),
    ];
    expect(classes('N1', { class: 2 }, { nonpoolLines })).toEqual([250, 750, 0, 0]);
  });

  it('(d)(2)(vi) gives bulk milk what Class I the farmers cannot take, pro rata with other order milk', () => {
    const nonpoolLines = [
      own('N1', 'receipt', 500),
      own('N1', 'receipt', 1000, { otherPlantId: 'O1' }),
      own('N1', 'route', 900),
      own('N1', 'used', 1600, { class: 3 }),
    ];
    expect(classes('N1', { class: 3 }, { nonpoolLines })).toEqual([200, 0, 800, 0]);
  });

  it('(d)(2)(vii) gives cream what is left, from Class IV up', () => {
    const nonpoolLines = [
      own('N1', 'receipt', 600, { otherPlantId: 'O1' }),
      own('N1', 'used', 900, { class: 4 }),
      own('N1', 'used', 700, { class: 2 }),
    ];
    expect(classes('N1', { class: 4, form: 'cream' }, { nonpoolLines })).toEqual([0, 700, 0, 300]);
  });
});
