// Installs and builds, each only where it is needed. `npm test`, `npm start` and `npm run demo` begin with it.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { join } = require('node:path');
const { install } = require('./install');
const { ROOT, run } = require('./project');

const SOURCE_FOLDERS = ['apps', 'libs', 'migrations', 'scripts'];
const SOURCE_FILES = ['package.json', 'package-lock.json', 'tsconfig.json', 'nest-cli.json'];
const NOT_SOURCE = /\.spec\.ts$|node_modules/;
const DIST = join(ROOT, 'dist');
const STAMP = join(DIST, '.built-from');

/** @returns {string} a hash of all that the build reads, and of the client types that it writes among them */
function sourceHash() {
  const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
    fs.readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  );
  const hash = createHash('sha256');
  for (const path of [...SOURCE_FILES, ...inFolders].sort()) {
    const file = join(ROOT, path);
    if (!NOT_SOURCE.test(path) && fs.statSync(file).isFile()) hash.update(path).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

/** @returns {void} */
function build() {
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === sourceHash()) return;
  fs.rmSync(DIST, { recursive: true, force: true });

  console.error('Building the server…');
  run('nest', ['build']);
  require(join(DIST, 'apps/server/src/cli/command-files')).writeCommandIndex();

  console.error('Building the pages…');
  run(process.execPath, ['apps/web/tools/generate-api.mjs']);
  run('vite', ['build', 'apps/web', '--logLevel', 'warn']);
  fs.writeFileSync(STAMP, sourceHash());
}

install();
build();
