// Installs milkpool outside the checkout, as a user would, then settles a book and fetches a page.
// It installs from `npm pack`, or with --git from the checkout's last commit as a git URL.
const assert = require('node:assert/strict');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { createInterface } = require('node:readline');
const { pathToFileURL } = require('node:url');
const { ROOT } = require('./project');

const EXAMPLE_BOOK = 'examples/southwest';

const folder = fs.mkdtempSync(join(tmpdir(), 'milkpool-package-'));
const milkpool = join(folder, 'node_modules', '.bin', 'milkpool');
const options = {
  cwd: folder,
  env: { ...process.env, DATABASE_URL: '', REDIS_URL: '', MILKPOOL_DATA: '', MILKPOOL_LOG_LEVEL: 'warn' },
  stdio: ['ignore', 'pipe', 'inherit'],
};

/** @returns {string} what to give to `npm install` */
function packageSource() {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(ROOT)}`;
  execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { ...options, cwd: ROOT });
  return join(folder, fs.readdirSync(folder)[0]);
}

/** @returns {void} */
function checkSettle() {
  execFileSync(milkpool, ['settle', join('node_modules', 'milkpool', EXAMPLE_BOOK), '--out', 'out'], options);
  const written = fs.readdirSync(join(folder, 'out'), { recursive: true, encoding: 'utf8' });
  for (const ending of ['summary.json', '.pdf', '.xlsx']) {
    assert.ok(
      written.some((path) => path.endsWith(ending)),
      `settle wrote no ${ending}`,
    );
  }
  execFileSync(milkpool, ['verify'], options);
}

/** @returns {Promise<void>} */
async function checkServe() {
  const server = spawn(milkpool, ['serve', '--port', '0'], options);
  const exited = once(server, 'exit');
  try {
    const { value: firstLine = '' } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const [address] = /http:\S+/.exec(firstLine) ?? assert.fail('serve printed no address');
    const page = await (await fetch(address)).text();
    const [script] = /\/assets\/[^"]+\.js/.exec(page) ?? assert.fail('the first page loads no script');
    for (const path of [script, '/ready', '/api/openapi.json']) {
      assert.equal((await fetch(address + path)).status, 200, path);
    }
  } finally {
    server.kill();
    await exited;
  }
  assert.equal(server.exitCode, 0, 'serve did not stop cleanly');
}

/** @returns {Promise<void>} */
async function main() {
  try {
    const source = packageSource();
    fs.writeFileSync(join(folder, 'package.json'), '{}');
    execFileSync(
      'npm',
      ['install', '--prefix', folder, '--no-audit', '--no-fund', '--prefer-offline', source],
      options,
    );
    checkSettle();
    await checkServe();
    console.log('The installed package settles a book and serves its pages.');
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

void main();
