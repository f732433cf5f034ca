// npm runs this to pack, to install from a git URL, and after a checkout's own `npm ci` or `npm install`.
// Only the last needs no build, and it may have left out the tools for one.
const { INIT_CWD, npm_command: command = '', npm_config_global: isGlobal } = process.env;
const isOwnInstall = INIT_CWD === process.cwd() && ['ci', 'install'].includes(command) && isGlobal !== 'true';

if (!isOwnInstall) require('./build');
