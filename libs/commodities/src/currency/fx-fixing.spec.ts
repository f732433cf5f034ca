import { fxFixing } from './fx-fixing';

const trade = (time, price, volume = 1) => ({ time, price, volume });
const quote = (time, bid?, ask?) => ({ time, bid, ask });
const run = (input) => fxFixing.run({ tick: '0.0001', style: 'european', ...input });
const twoTrades = [trade('08:59:30', '1.3000'), trade('08:59:59.999', '1.3010')];
const otc = { spot: '1.30004', forwardPoints: '-0.00123' };

describe('fx-fixing', () => {
  it('tier 1 weights three trades by volume, and takes none from outside the 30 seconds', () => {
    const trades = [...twoTrades, trade('08:59:45', '1.3020', 8), trade('08:59:29.999', '2'), trade('09:00:00', '2')];
    expect(run({ trades, quotes: [quote('08:59:30', '1', '1')] })).toMatchObject({ tier: 1, fixing: '1.3017' });
  });

  it('fixes American-style options at 2 p.m.', () => {
    const trades = [...twoTrades, ...['30', '40', '59'].map((second) => trade(`13:59:${second}`, '1.4'))];
    expect(run({ style: 'american', trades })).toMatchObject({ tier: 1, fixing: '1.4000' });
  });

  it('tier 2 applies to two trades, and samples the standing quote each second', () => {
    // 20 seconds at 1.3001, then 10 at 1.3031.
    const quotes = [
      quote('08:59:50.9', '1.3030', '1.3032'),
      quote('08:59:50.1', '1.5', '1.6'),
      quote('08:58:00', '1.3000', '1.3002'),
      quote('09:00:00', '2', '2'),
    ];
    expect(run({ trades: twoTrades, quotes, ...otc })).toMatchObject({ tier: 2, fixing: '1.3011' });
  });

  it('tier 2 counts only the seconds with both a bid and an ask', () => {
    const quotes = [
      quote('08:59:40', '1.3000', '1.3002'),
      quote('08:59:45', '1.3'),
      quote('08:59:55', '1.3010', '1.3012'),
    ];
    const answer = run({ quotes });
    expect(answer.fixing).toBe('1.3006');
    expect(answer.steps[1].value).toBe('10');
  });

  it('tier 3 adds forward points to spot when there is no spread', () => {
    const answer = run({ trades: twoTrades, quotes: [quote('08:59:40', undefined, '1.3')], ...otc });
    expect(answer).toMatchObject({ tier: 3, fixing: '1.2988' });
  });

  it.each([
    ['1.30005', '0.0001', '1.3001'],
    ['1.300049', '0.0001', '1.3000'],
    ['1.30008', '0.00005', '1.30010'],
    ['0.0123455', '0.000001', '0.012346'],
  ])('rounds %s to a tick of %s', (spot, tick, fixing) => {
    expect(run({ spot, forwardPoints: '0', tick }).fixing).toBe(fixing);
  });

  it('exercises only what is in the money at the rounded price', () => {
    const options = ['call', 'put'].flatMap((type) => ['1.295', '1.3', '1.305'].map((strike) => ({ type, strike })));
    const answer = run({ spot: '1.30004', forwardPoints: '0', options });
    expect(answer.options.map(({ exercised }) => exercised)).toEqual([true, false, false, false, false, true]);
  });

  it.each([
    [{ trades: twoTrades }, 'spot: is required'],
    [{ spot: '1.3' }, 'forwardPoints: is required'],
    [{ spot: '1.3', forwardPoints: '-12' }, 'must leave a positive price'],
    [{ quotes: [quote('08:59:40', '1.31', '1.30')] }, 'quotes[0]: the bid is above the ask'],
    [{ trades: [trade('8:59', '1.3')] }, 'trades[0].time'],
    [{ tick: '0' }, 'tick: must be more than zero'],
  ])('refuses %j', (input, message) => {
    expect(() => run(input)).toThrow(message);
  });
});
