import { dec } from '@milkpool/figures';
import { Verifier } from '../../apps/server/src/history/verifier';
import { editedBook, example, settleBook } from '../close/books';
import { milkpool, sql, tamper } from '../support';
import { startApi, type TestApi } from '../support/api';

const MONTH = '/api/orders/126/months/2025-03';

let api: TestApi;
const verify = (request = {}, actor?) => api.read((ctx) => api.get(Verifier).verify(ctx, request), actor);
const messages = async (request = {}) => (await verify(request)).findings.map(({ message }) => message).join('\n');

/** Changes a row behind the triggers' back, and puts it back afterwards. */
async function whileTampered(change: string, undo: string, check: () => Promise<void>) {
  await tamper(api.url, change);
  await check().finally(() => tamper(api.url, undo));
}

beforeAll(async () => {
  api = await startApi();
  await settleBook(api, example('southwest'), { assumePaid: true });
  const audited = editedBook(example('southwest'), {
    'adjustments.csv': 'month,order,report_id,amount,reason\n2025-03,126,D2,250.00,Unreported overage\n',
    'deductions.csv': (text) => `${text.trimEnd()}\n`.replace(/(,D1,\d+,Hauling,)0\.42/, '$10.32'),
  });
  await settleBook(api, audited, { reason: 'Audit of D1 and D2' });
});

describe('verify', () => {
  it('passes on sound books, and prints a head that it later finds', async () => {
    const { code, stdout } = await milkpool(['verify'], api.env);
    expect([code, stdout]).toEqual([0, expect.stringContaining('Verified: 2 revisions')]);
    const [head] = /\d+:[0-9a-f]{64}/.exec(stdout);
    expect(await messages({ head })).toBe('');
    expect(await messages({ head: head.replace(/^\d+/, '1') })).toMatch(/no longer holds/);
  });

  it("names a producer's figure that a superuser changed", async () => {
    const change = (by: string) =>
      `UPDATE producer_checks SET final = final ${by} WHERE revision_id = 1 AND producer_id = '00101' AND report_id = 'D1'`;
    await whileTampered(change('+ 0.01'), change('- 0.01'), async () => {
      const { code, stderr } = await milkpool(['verify'], api.env);
      expect(code).toBe(1);
      expect(stderr).toMatch(/revision 1: checks\.D1 00101\.final is stored as "[\d.]+", but recomputes as/);
      expect(stderr).toMatch(/sealed row of producer_checks was changed/);
    });
  });

  it.each([
    ['a ledger entry', 'ledger_entries', 'amount', "kind = 'payment'", /ledger_entries was changed/],
    ['a delivery', 'delivery_groups', 'pounds', 'id = 1', /delivery_groups was changed/],
    ['a row of a report', 'book_rows', 'row_no', "table_name = 'reports'", /book_rows was changed/],
    ['the log', 'audit_log', 'order_no', "action = 'month.close'", /entry \d+ was altered/],
  ])('catches a change to %s', async (_, table, column, where, expected) => {
    const change = (by: string) => `UPDATE ${table} SET ${column} = ${column} ${by} WHERE ${where}`;
    await whileTampered(change('+ 1'), change('- 1'), async () => expect(await messages()).toMatch(expected));
  });

  it('catches a damaged input, and tells an auditor of one order no more than that', async () => {
    const swap = 'UPDATE revision_inputs SET basis = filings, filings = basis WHERE revision_id = 2';
    await whileTampered(swap, swap, async () => {
      expect(await messages()).toMatch(/revision 2 cannot be recomputed/);
      const { findings } = await verify({}, { name: 'auditor', role: 'auditor', orders: [6], handlerId: null });
      expect(findings.map(({ code }) => code)).toEqual(['records-damaged']);
    });
    expect(await messages()).toBe('');
  });
});

describe('the history', () => {
  it('compares two revisions, for handlers and for producers', async () => {
    const { body } = await (await api.as('auditor')).get(`${MONTH}/comparison`).expect(200);
    expect(body).toMatchObject({ from: 1, to: 2, reasons: [{ reason: 'Audit of D1 and D2' }] });
    expect(body.obligations).toMatchObject([{ handlerId: 'H2', change: '250.00' }]);
    expect(body.lines).toMatchObject([
      { reportId: 'D2', label: 'Unreported overage', before: '0.00', after: '250.00' },
    ]);

    // Ten cents less hauling on each hundredweight, give or take the rounding of the two lines.
    const [{ producerId, change }] = body.producers;
    const [{ pounds }] = await sql(
      api.url,
      `SELECT pounds FROM producer_checks WHERE report_id = 'D1' AND producer_id = '${producerId}'`,
    );
    expect(dec(change).minus(dec(pounds).div(1000)).abs().lte('0.01')).toBe(true);
  });

  it("keeps another handler's changes, and the reason, from a handler", async () => {
    const { body } = await (await api.as('handler', { handlerId: 'H3' })).get(`${MONTH}/comparison`).expect(200);
    expect(body).toMatchObject({ obligations: [], lines: [], producers: [], reasons: [{ reason: null }] });
  });

  it('finds a party and follows it across months, within the orders that are the reader’s', async () => {
    const [auditor, elsewhere] = [await api.as('auditor'), await api.as('auditor', { orders: [6] })];
    expect((await auditor.get('/api/parties?text=d1')).body[0]).toMatchObject({ kind: 'plant', id: 'D1' });
    expect((await auditor.get('/api/parties?text=%25')).body).toEqual([]);
    expect((await auditor.get('/api/parties/months?kind=handler&party=H2')).body.items).toMatchObject([
      { month: '2025-03', revision: 2, reportId: 'D2' },
    ]);
    expect((await elsewhere.get('/api/parties?text=d1')).body).toEqual([]);
    expect((await elsewhere.get('/api/parties/months?kind=producer&party=00101')).body.items).toEqual([]);
  });

  it('logs who revised the month and why', async () => {
    const { body } = await (
      await api.as('auditor')
    )
      .get('/api/log?order=126&search=month.revise&from=2020-01-01')
      .expect(200);
    expect(body.items).toMatchObject([
      { actor: 'tester', subject: 'Order 126, 2025-03, revision 2', reason: 'Audit of D1 and D2' },
    ]);
  });

  it('opens a check down to the rows of its files', async () => {
    const { stdout } = await milkpool(['show', '--order', '126', '--month', '2025-03', '--producer', '00101'], api.env);
    expect(stdout).toMatch(/2025-03-01 +D1 .*deliveries-\w+\.csv:2\n/);
    expect(stdout).toMatch(/Protein +§ 1126\.73\(a\)\(2\)/);
  });
});
