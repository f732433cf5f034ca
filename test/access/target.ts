import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { example, settleBook } from '../close/books';
import { sql, until } from '../support';
import type { Client, TestApi } from '../support/api';
import type { Samples } from './routes';

const MONTH = '/api/orders/126/months/2025-03';

export const jobsToEnd = (api: TestApi) =>
  until(
    'the jobs to end',
    async () => (await sql(api.url, `SELECT 1 FROM jobs WHERE status IN ('queued', 'running')`)).length === 0,
  );

/**
 * Gives handler H3 of order 126 one of everything. Returns the ids by which its things are asked for, and figures and
 * words that only it and its order's office may read. A new kind of object needs an instance here.
 */
export async function makeTarget(api: TestApi, office: Client) {
  const book = example('southwest');
  await settleBook(api, book, { assumePaid: true });
  const post = async (path: string, body?: object) => (await office.post(path).send(body).expect(201)).body;
  const get = async (path: string) => (await office.get(path).expect(200)).body;

  const owed = { handlerId: 'H3', date: '2025-04-21' };
  await post('/api/orders/126/payments', { ...owed, amount: '731.19', reference: 'secret wire' });
  await post('/api/orders/126/unclaimed', {
    ...owed,
    producerId: '00109',
    month: '2025-03',
    amount: '842.27',
    reference: 'secret check',
  });
  await post('/api/orders/126/debts', {
    ...owed,
    debtId: 'T1',
    description: 'secret debt',
    regime: 'usda-debt',
    amount: '953.31',
    due: '2025-04-30',
    ratePct: '5',
  });
  const bank = { name: 'secret payer', companyId: '1234567890', bankName: 'secret bank', routingNumber: '111000038' };
  await office.put('/api/orders/126/bank/origin?handlerId=H3').send(bank).expect(200);
  await post('/api/orders/126/bank/accounts?handlerId=H3', {
    producerId: '00109',
    routingNumber: '111000038',
    accountNumber: '1234567',
    accountType: 'checking',
    personal: false,
  });
  await post(`${MONTH}/payrolls/H3/final`, {});
  await post(`${MONTH}/draft`);
  await jobsToEnd(api);

  const report = await get(`${MONTH}/reports/S2`);
  const check = await get(`${MONTH}/reports/S2/checks/00109`);
  const { documents } = await get(`${MONTH}/documents`);
  const [{ last }] = await sql<{ last: number }>(api.url, 'SELECT max(id) AS last FROM submissions');
  const [header, ...lines] = readFileSync(join(book, 'reports.csv'), 'utf8').split('\n');
  const row = {
    month: '2025-03',
    order: '126',
    report_id: 'S2',
    item: 'used',
    class: '3',
    pounds: '10',
    butterfat_lb: '1',
  };

  const samples: Samples = {
    order: [126],
    month: ['2025-03'],
    year: [2025],
    date: ['2025-04-21'],
    handlerId: ['H3'],
    reportId: ['S2'],
    plantId: ['S2'],
    producerId: ['00109'],
    debtId: ['T1'],
    payment: ['final'],
    subject: ['H3'],
    search: ['00109'],
    id: Array.from({ length: last }, (_, index) => index + 1),
    // In reports.csv, this row is one of plant S2's.
    row: [4],
    table: (await get('/api/tables')).map(({ name }) => name),
    kind: [...new Set(documents.map(({ kind }) => kind))],
    format: ['csv'],
    rows: [[row]],
    values: [row],
    file: [[header, ...lines.filter((line) => line.includes(',S2,used,'))].join('\n')],
  };
  const figures = [report.value, report.producerValue, report.netDueFund.replace('-', ''), check.gross, check.final];
  return {
    samples,
    secrets: [...figures, '731.19', '842.27', '953.31', '231590', '15271', 'secret '],
    /** The registry is shared among the offices of all orders, but not among handlers. */
    registered: [check.producerName, '1016 Made-up Way'],
  };
}
