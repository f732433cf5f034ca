import { Command, InvalidArgumentError } from 'commander';
import { commandFiles, readCommandIndex, registerFile } from './command-files';
import { EXIT, explain } from './exit';
import { packageVersion } from './version';

const FOOTER = `
Start with:
  milkpool demo                    close the example months and print their prices
  milkpool settle BOOK --out DIR   import a folder of tables and close its months
  milkpool serve                   the web application
  milkpool COMMAND --help          more on any command

DATABASE_URL and REDIS_URL select real servers in place of the embedded database.
Exit codes: 0 success, 1 a refusal with its cause, 2 a wrong call.`;

export interface GlobalOptions {
  data?: string;
  as?: string;
}

function notBlank(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It cannot be empty.');
  return text;
}

/** A phrase, as commander's own entries are, even where the command describes itself in a sentence. */
function listEntry(command: Command): string {
  const text = command.summary() || command.description();
  return text.replace(/^[A-Z](?=[a-z ])/, (capital) => capital.toLowerCase()).replace(/\.$/, '');
}

function createProgram(): Command {
  return new Command('milkpool')
    .description('The month-end back office of a Federal milk marketing order.')
    .version(packageVersion())
    .option('--data <dir>', 'folder of the embedded database (default: MILKPOOL_DATA, or ./.milkpool)', notBlank)
    .option('--as <name>', 'name to record in the audit log (default: your login name)', notBlank)
    .exitOverride()
    .showHelpAfterError('Add --help to see how it is called.')
    .configureHelp({
      showGlobalOptions: true,
      sortSubcommands: true,
      subcommandTerm: (command) => command.name(),
      subcommandDescription: listEntry,
    })
    .addHelpText('after', FOOTER);
}

/** Loads only the file of the command that is called, so that `--help` and `calc` do not wait for Nest. */
function registerCommands(program: Command, args: string[]): void {
  const index = readCommandIndex();
  if (!index) return commandFiles().forEach((file) => registerFile(program, file));

  const { operands } = program.parseOptions(args);
  const called = operands.find((operand) => operand !== 'help');
  const file = index.find(({ name }) => name === called)?.file;
  if (file) return registerFile(program, file);
  for (const { name, summary } of index) program.command(name).summary(summary);
}

/** Runs one call of `milkpool`, and returns its exit code. */
export async function runProgram(args: string[]): Promise<number> {
  try {
    const program = createProgram();
    registerCommands(program, args);
    await program.parseAsync(args, { from: 'user' });
    return EXIT.success;
  } catch (error) {
    return explain(error);
  }
}
