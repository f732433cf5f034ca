import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatDollars } from '@milkpool/figures';
import type { Page } from 'playwright-core';
import { editedBook, example, settleBook } from '../close/books';
import { importInto } from '../intake/books';
import { freshDatabase, milkpool, sql } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';
import { expectSound, inBrowser, settled, signIn } from '../support/browser';

const BOOK = example('southwest-quarter');
const MARCH = '/api/orders/126/months/2025-03';
const MARKUP = '<img src=x onerror=alert(1)> & Sons';

const march = (name: string) => readFileSync(join(BOOK, '2025-03', name), 'utf8');

/** The March reports of plant S2 alone, or of all the others. */
function marchReports(ofS2: boolean) {
  const [header, ...lines] = march('reports.csv').trim().split('\n');
  return [header, ...lines.filter((line) => line.startsWith('2025-03,126,S2,') === ofS2)].join('\n');
}

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();
const follow = (page: Page, name: string | RegExp) =>
  page.getByRole('main').getByRole('link', { name }).first().click();
const heading = (page: Page, name: string | RegExp) => page.getByRole('heading', { name }).first().waitFor();
const stat = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`).first().innerText();
const shown = (amount: string) => formatDollars(amount).replace('-', '−');

// One month, from its last report to its revision. Each test goes on from the one before.
inBrowser('the pages', () => {
  let api: TestApi;
  let office: Client;
  let staff: Page;
  let handler: Page;
  let auditor: Page;
  let administrator: Page;

  beforeAll(async () => {
    api = await startApi({ env: { MILKPOOL_TODAY: '2025-04-09' } });
    office = await api.as('staff');
    const marchFiles = ['deliveries-C1.csv', 'deliveries-H1.csv', 'deliveries-H3.csv', 'deductions.csv'];
    const withoutMarch = Object.fromEntries([...marchFiles, 'reports.csv'].map((name) => [`2025-03/${name}`, null]));
    const renamed = (text: string) => text.replace('Sable Vale Bottling', MARKUP);
    await settleBook(api, editedBook(BOOK, { ...withoutMarch, 'plants.csv': renamed }), { assumePaid: true });
    await importInto(api, {
      ...Object.fromEntries(marchFiles.map((name) => [name, march(name)])),
      'reports.csv': marchReports(false),
      'settings.csv': 'month,order,name,value\n2025-03,126,second_approval,yes',
    });
  });

  it('show staff which report is missing, and names as text', async () => {
    staff = await signIn(api, '/', 'staff', { name: 'clerk' });
    await heading(staff, 'March 2025 close');
    await heading(staff, /to put right before the close/);
    expect(staff.url()).toBe(`${api.address}/close?order=126`);
    expect(await staff.getByRole('row', { name: /Not in/ }).allInnerTexts()).toEqual([expect.stringContaining('S2')]);
    await staff.getByRole('cell', { name: MARKUP }).waitFor();
    await expectSound(staff);
  });

  it("take a handler from what is due to a filed report, showing nothing of another's", async () => {
    handler = await signIn(api, '/', 'handler', { handlerId: 'H3' });
    expect(await handler.getByRole('row', { name: /File the March 2025 report/ }).innerText()).toContain('1 day late');
    expect(await handler.getByRole('main').innerText()).not.toMatch(/Sable|Tamarack|Piñon/);
    await expectSound(handler);

    await follow(handler, 'File a report');
    const file = { name: 'reports.csv', mimeType: 'text/csv', buffer: Buffer.from(marchReports(true)) };
    await handler.locator('input[type=file]').setInputFiles(file);
    await click(handler, 'Import');
    await follow(handler, 'See how March 2025 stands');
    await handler.getByText('1 of 1 in').waitFor();

    await handler.goto('/close?order=126');
    await heading(handler, 'Not for your role');
    await handler.goto('/months/2025-02/reports/D1?order=126');
    await handler.getByText('Report D1 was not found.').waitFor();
  });

  it('answer a what-if', async () => {
    await staff.getByRole('link', { name: 'What if' }).click();
    await staff.getByText(/^H3 · /).click();
    await click(staff, 'Work it out');
    await heading(staff, 'What would move the PPD');
    const { reports } = (await office.get(`${MARCH}/status`)).body;
    const others = reports.filter(({ handlerId }) => handlerId !== 'H3');
    const pounds = others.reduce((total, { producerLb }) => total + Number(producerLb), 0);
    expect(await stat(staff, 'Producer milk')).toBe(`${pounds.toLocaleString('en-US')} lb`);
    await expectSound(staff);
  });

  it("close the month on a draft's figures, with a second person's approval", async () => {
    await staff.getByRole('link', { name: 'Close', exact: true }).click();
    await click(staff, 'Run a draft');
    await heading(staff, 'What made the PPD, and what moved it');
    const drafted = await stat(staff, 'Producer price differential');
    expect(await staff.getByRole('button', { name: 'Close the month' }).count()).toBe(0);
    await expectSound(staff);
    await staff.getByRole('tab', { name: 'Producers' }).click();
    await click(staff, 'List the checks');
    const draftedFinals = staff.getByRole('table', { name: /^Draft checks/ }).locator('tbody td:last-child');
    await draftedFinals.first().waitFor();
    const finals = await draftedFinals.allInnerTexts();
    await click(staff, 'Ask for approval');
    await staff.getByRole('dialog').getByRole('button', { name: 'Ask for approval' }).click();
    await staff.getByText('Waiting for approval').waitFor();

    administrator = await signIn(api, staff.url(), 'administrator', { name: 'chief' });
    await click(administrator, 'Approve and close');
    await administrator.getByRole('dialog').waitFor();
    await expectSound(administrator);
    await administrator.getByRole('dialog').getByRole('button', { name: 'Approve and close' }).click();
    await administrator.getByText('Closed on April 9, 2025 by chief.').waitFor();

    const { body } = await office.get(MARCH).expect(200);
    expect(body).toMatchObject({ revision: 1, requestedBy: 'clerk', closedBy: 'chief' });
    expect(shown(body.pool.ppd)).toBe(drafted);
    const { items } = (await office.get(`${MARCH}/checks?limit=50`)).body;
    expect(finals).toEqual(items.map(({ final }) => shown(final)));
    await expectSound(administrator);
  });

  it('list nothing to put right in a month that is not over', async () => {
    await staff.goto('/close?order=126');
    await staff.getByText('April 2025 is not over yet.').waitFor();
    expect(await staff.getByRole('main').innerText()).not.toMatch(/to put right|have not paid/);
  });

  it('lead an auditor from a line of the pool to the row of a file, and export a table', async () => {
    auditor = await signIn(api, '/months/2025-03?order=126&tab=pool', 'auditor');
    await click(auditor, 'Details of Class III protein');
    await follow(auditor, /^S2 /);
    await heading(auditor, 'Amber Bluff Creamery');
    const { body: report } = await office.get(`${MARCH}/reports/S2`);
    expect(await stat(auditor, 'Net due the fund')).toBe(shown(report.netDueFund));

    await click(auditor, 'Details of Class III protein');
    await auditor.getByRole('link', { name: /prices were worked out/ }).waitFor();
    expect(await stat(auditor, 'Paragraph')).toBe('§ 1126.60(c)');
    await expectSound(auditor);
    await follow(auditor, 'reports.csv, row 2');
    await auditor.waitForURL(/\/submissions\/\d+\?.*row=2/);
    await auditor.goBack();

    await auditor.getByRole('tab', { name: 'Producers' }).click();
    const saved = auditor.waitForEvent('download');
    await click(auditor, 'Export Producer checks 2025-03');
    await auditor.getByRole('menuitem', { name: 'CSV file' }).click();
    const lines = readFileSync(await (await saved).path(), 'utf8')
      .trim()
      .split('\r\n');
    expect(lines).toHaveLength(1 + report.producerCount);

    await follow(auditor, /Dairy$/);
    await heading(auditor, 'Pickups');
    expect((await stat(auditor, 'Final payment')).replace(/[$,]/g, '')).toBe(lines[1].split(',').at(-1));
    await expectSound(auditor);
  });

  it('revise the month at its announced price', async () => {
    await importInto(api, { 'adjustments.csv': 'month,order,report_id,amount,reason\n2025-03,126,D1,-250.00,Audit' });
    await staff.goto('/close?order=126&month=2025-03');
    await click(staff, 'Run a draft');
    expect(await staff.getByRole('table', { name: 'Differences' }).locator('tfoot').innerText()).toContain('−$250.00');
    await click(staff, 'Ask for approval');
    await staff.getByLabel(/^Reason/).fill('Found at audit');
    await staff.getByRole('dialog').getByRole('button', { name: 'Ask for approval' }).click();
    await staff.getByText('Waiting for approval').waitFor();

    await administrator.goto(staff.url());
    await click(administrator, 'Approve and revise');
    await administrator.getByRole('dialog').getByRole('button', { name: 'Approve and revise' }).click();
    await administrator.getByText('Revised on April 9, 2025 by chief.').waitFor();
    expect((await office.get(MARCH)).body).toMatchObject({ revision: 2, reason: 'Found at audit' });
  });

  it('let an auditor find a plant, compare its revisions and verify the books', async () => {
    await auditor.getByRole('link', { name: 'Search' }).click();
    await auditor.getByLabel('Identifier or name').pressSequentially('Sable Run Bot');
    await follow(auditor, /^D1$/);
    await follow(auditor, 'Mar 2025');
    await follow(auditor, /^March 2025/);
    await follow(auditor, 'Compare revisions');
    expect(await auditor.getByRole('table', { name: 'Changed obligations' }).innerText()).toContain('−$250.00');
    await expectSound(auditor);

    await auditor.getByRole('link', { name: 'Verify' }).click();
    await click(auditor, 'Verify the books');
    await auditor.getByText('The books verify').waitFor();
  });

  it('let an administrator add a user, who can sign in', async () => {
    await administrator.getByRole('link', { name: 'Users' }).click();
    await click(administrator, 'Add a user');
    const dialog = administrator.getByRole('dialog');
    await dialog.getByLabel(/^Name/).fill('inspector');
    await dialog.getByLabel(/^New password/).fill('another made-up password');
    await dialog.getByLabel('Role').selectOption('auditor');
    await dialog.getByLabel('6 · Florida').check();
    await expectSound(administrator);
    await click(administrator, 'Add the user');
    await administrator.getByRole('cell', { name: 'inspector', exact: true }).waitFor();
    const { body } = await api
      .stranger()
      .post('/api/session')
      .send({ name: 'inspector', password: 'another made-up password' });
    expect(body.signedIn.user).toMatchObject({ role: 'auditor', orders: [6] });
  });

  it('give an administrator of every order a backup that restores', async () => {
    await administrator.getByRole('link', { name: 'Backup' }).click();
    const saved = administrator.waitForEvent('download');
    await click(administrator, 'Download a backup');
    expect((await saved).suggestedFilename()).toBe('milkpool-2025-04-09.backup');
    const DATABASE_URL = await freshDatabase();
    expect((await milkpool(['restore', await (await saved).path()], { DATABASE_URL })).stdout).toContain(
      'books verify',
    );
    expect(await sql(DATABASE_URL, 'SELECT FROM revisions')).toHaveLength(4);

    await (await api.as('administrator', { orders: [126] })).post('/api/backup').expect(404);
  });

  it.each(['staff', 'administrator', 'auditor', 'handler'] as const)(
    'in the menu of %s all open without a fault',
    async (role) => {
      const page = { staff, administrator, auditor, handler }[role];
      await page.goto('/profile?order=126');
      await expectSound(page);
      const entries = await page.getByRole('navigation', { name: 'Main' }).getByRole('link').all();
      expect(entries.length).toBeGreaterThan(5);
      for (const entry of entries) {
        await entry.click();
        await entry.and(page.locator('[aria-current=page]')).waitFor();
        await settled(page);
        expect([page.url(), await page.locator('[data-error-state]').allInnerTexts()]).toEqual([page.url(), []]);
        await expectSound(page);
      }
    },
  );

  it('ask for a sign-in again after signing out', async () => {
    await click(staff, 'clerk');
    await staff.getByRole('menuitem', { name: 'Sign out' }).click();
    await heading(staff, 'Sign in');
    await expectSound(staff);
  });
});
