import { CALCULATORS } from '../../apps/server/src/calculators/catalog';
import { startApi, type TestApi } from '../support/api';
import { expectSound, inBrowser, signIn } from '../support/browser';

let api: TestApi;
beforeAll(async () => {
  api = await startApi();
});

describe('the calculator routes', () => {
  it('run a listed example, and refuse a bad field or an unknown name', async () => {
    const auditor = await api.as('auditor');
    const listed = await auditor.get('/api/calculators').expect(200);
    const input = listed.body.find(({ name }) => name === 'lean-hog-index').example;

    const answer = await auditor.post('/api/calculators/lean-hog-index').send({ input }).expect(200);
    expect(answer.body.index).toBe('65.03');
    const refusal = await auditor
      .post('/api/calculators/lean-hog-index')
      .send({ input: { ...input, date: 'today' } })
      .expect(422);
    expect(refusal.body.message).toContain('date: must be a date');
    await auditor.post('/api/calculators/hogs').send({ input }).expect(404);
  });
});

inBrowser('the Calculators page', () => {
  let page;
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const answer = () => page.locator('section', { has: page.getByRole('heading', { name: 'Answer' }) });

  beforeAll(async () => {
    page = await signIn(api, '/calculators', 'staff');
  });

  it("carries every calculator's example through its form unchanged", async () => {
    for (const calculator of CALCULATORS) {
      await page.getByLabel('Calculator', { exact: true }).selectOption(calculator.name);
      await page.getByRole('heading', { name: calculator.title, exact: true }).waitFor();
      await press('Load the example');
      const [response] = await Promise.all([
        page.waitForResponse(`**/api/calculators/${calculator.name}`),
        press('Calculate'),
      ]);
      expect(await response.json()).toEqual(calculator.run(calculator.example));
    }
  });

  it('edits nested lists, drops a stale answer and says what is wrong', async () => {
    await page.goto('/calculators?name=lean-hog-index');
    await press('Load the example');
    await press('Calculate');
    expect(await answer().innerText()).toContain('65.03');

    for (const day of [1, 2]) {
      const report = page.getByRole('group', { name: `Daily reports ${day}` });
      await report.getByRole('button', { name: 'Remove Sales 2' }).click();
      await report.getByLabel('Average net price').fill('70');
    }
    expect(await answer().count()).toBe(0);
    await press('Calculate');
    expect(await answer().innerText()).toContain('70.00');
    await expectSound(page);

    await page.getByLabel('Average net price').last().fill('seventy');
    await press('Calculate');
    await page.getByRole('alert').getByText('days[1].sales[0].netPrice: must be').waitFor();
    expect(await page.locator('[aria-invalid=true]').inputValue()).toBe('seventy');
  });
});
