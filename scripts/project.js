// These scripts run before anything is installed, so they are plain JavaScript and use only Node.
const { spawnSync } = require('node:child_process');
const { delimiter, join } = require('node:path');

const ROOT = join(__dirname, '..');

/**
 * Runs a step in the project's folder, and ends this process if it fails. Standard output is kept for results.
 * @param {string} program
 * @param {string[]} args
 * @returns {void}
 */
function run(program, args) {
  const env = { ...process.env, PATH: join(ROOT, 'node_modules', '.bin') + delimiter + process.env.PATH };
  const { status, error } = spawnSync(program, args, { cwd: ROOT, env, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`Failed: ${program} ${args.join(' ')}${error ? ` (${error.message})` : ''}`);
  process.exit(status ?? 1);
}

module.exports = { ROOT, run };
