import AxeBuilder from '@axe-core/playwright';
import { chromium, type Browser, type Page } from 'playwright-core';
import { PASSWORD, type TestApi } from './api';
import { atEnd } from './cleanup';
import { findProgram, needs } from './needs';

const CHROMIUM = ['chromium', 'chromium-browser', 'google-chrome'].find(findProgram) ?? 'chromium';

/** A `describe` for tests that need Chromium on the PATH, and the pages built. */
export const inBrowser = needs(CHROMIUM);

let launched: Promise<Browser> | undefined;

function launch() {
  const browser = chromium.launch({ executablePath: findProgram(CHROMIUM), args: ['--disable-gpu', '--disable-quic'] });
  atEnd(async () => (await browser).close());
  return browser;
}

const faults = new WeakMap<Page, string[]>();

/** A browser window of its own, with no cookies. `page.goto` takes paths. */
export async function openPage(api: Pick<TestApi, 'address'>) {
  const browser = await (launched ??= launch());
  const viewport = { width: 1440, height: 900 };
  const context = await browser.newContext({ baseURL: api.address, viewport, reducedMotion: 'reduce' });
  const page = await context.newPage();
  const seen: string[] = [];
  faults.set(page, seen);
  page.on('pageerror', (error) => seen.push(error.message));
  page.on('console', (message) => {
    // Chromium logs every refusal too, and a page is right to show those.
    const isRefusal = /status of 4(00|01|04|22)/.test(message.text()) && message.location().url.includes('/api/');
    if (message.type() === 'error' && !isRefusal) seen.push(`${message.text()} ${message.location().url}`);
  });
  return page;
}

/** Opens `path` as a new user, by way of the sign-in form. */
export async function signIn(api: TestApi, path: string, ...user: Parameters<TestApi['addUser']>) {
  const { name } = await api.addUser(...user);
  const page = await openPage(api);
  await page.goto(path);
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('navigation', { name: 'Main' }).waitFor();
  await settled(page);
  return page;
}

/** Waits until the page has a title and nothing on it is loading. */
export async function settled(page: Page) {
  await page.locator('body:has(h1):not(:has([data-loading-state]))').waitFor();
}

const passed = new Set<string>();

/** Axe is slow, and several roles see the same page: content that it has passed is not checked again. */
async function violationsOn(page: Page) {
  const content = (await page.locator('main, [role=dialog]').allInnerTexts()).join();
  if (passed.has(content)) return [];
  // Sending axe's source to a page that already has it would take as long as the check.
  const axeSource = (await page.evaluate("'axe' in window")) ? ';' : undefined;
  const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await axe.analyze();
  if (violations.length === 0) passed.add(content);
  return violations;
}

/** Fails on any console error since the last check, and on any serious violation that axe finds. */
export async function expectSound(page: Page) {
  await settled(page);
  // Contrast cannot be judged while something fades in.
  await page.evaluate(
    'Promise.allSettled(document.getAnimations().filter((each) => each instanceof CSSTransition).map((each) => each.finished))',
  );
  const serious = (await violationsOn(page))
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  expect({ at: page.url(), faults: [...serious, ...faults.get(page)!.splice(0)] }).toEqual({
    at: page.url(),
    faults: [],
  });
}
