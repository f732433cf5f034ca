const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT, run } = require('./project');

/** @returns {boolean} whether every package of the lock file is there, at its version */
function isInstalled() {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  return Object.entries(packages).every(([path, { version, optional, devOptional }]) => {
    const manifest = join(ROOT, path, 'package.json');
    if (path === '' || optional || devOptional) return true;
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
  });
}

/** @returns {void} */
function install() {
  if (isInstalled()) return;
  console.error('Installing packages…');
  // No package needs its install script. `npm install --global` would hand its flag down to this one.
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--global=false', '--dry-run=false', '--prefix', ROOT]);
}

module.exports = { install };
