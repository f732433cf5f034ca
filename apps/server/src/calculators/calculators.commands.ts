import { NotFound, type Calculator } from '@milkpool/figures';
import { Option, type Command } from 'commander';
import { print, printJson, printTable } from '../cli/output';
import { examples } from '../cli/usage';
import { calculatorNamed, CALCULATORS } from './catalog';
import { inputFields, type InputField } from './input-fields';
import { readJson } from './read-json';
import { runInputs } from './run-inputs';

interface CalcOptions {
  list?: boolean;
  example?: boolean;
  fields?: boolean;
}

/** Bare names for a script, and a table for a person. */
function printList(): void {
  if (!process.stdout.isTTY) return print(CALCULATORS.map(({ name }) => name).join('\n'));
  printTable(CALCULATORS, [
    { heading: 'Name', value: ({ name }) => name },
    { heading: 'Calculates', value: ({ title }) => title },
  ]);
}

/** The field and all within it, each named by its path: `days[].sales[].head`. */
function flattened(field: InputField, path: string): InputField[] {
  const { fields = [], item } = field;
  const inItems = item ? flattened(item, `${path}[]`).filter(({ kind }) => kind !== 'group') : [];
  return [{ ...field, name: path }, ...fields.flatMap((each) => flattened(each, `${path}.${each.name}`)), ...inItems];
}

function printFields(calculator: Calculator): void {
  print(`${calculator.title}, under ${calculator.law}\n`);
  const fields = inputFields(calculator).flatMap((field) => flattened(field, field.name));
  printTable(fields, [
    { heading: 'Field', value: ({ name }) => name },
    { heading: 'Kind', value: ({ kind }) => kind },
    { heading: 'Required', value: ({ required }) => (required ? 'yes' : '') },
    { heading: 'Default', value: ({ fallback }) => fallback?.toString() },
    { heading: 'Meaning', value: ({ title, choices }) => (choices ? `${title}: ${choices.join(', ')}` : title) },
  ]);
}

function chosen(name: string | undefined, command: Command): Calculator {
  if (name === undefined) command.error('error: name a calculator, or add --list to see them.');
  try {
    return calculatorNamed(name);
  } catch (error) {
    if (error instanceof NotFound) command.error(`error: ${error.message}`);
    throw error;
  }
}

async function calc(
  name: string | undefined,
  file: string | undefined,
  options: CalcOptions,
  command: Command,
): Promise<void> {
  if (options.list) {
    if (name !== undefined) command.error('error: --list takes no name or file.');
    return printList();
  }
  const calculator = chosen(name, command);
  if (options.example || options.fields) {
    if (file !== undefined) command.error('error: --example and --fields take no file.');
    return options.example ? printJson(calculator.example) : printFields(calculator);
  }
  if (file === undefined) command.error('error: name a JSON file, or - for standard input. --example prints one.');
  printJson(runInputs(calculator, await readJson(file)));
}

export function register(program: Command): void {
  program
    .command('calc')
    .summary('run a calculator, with no database')
    .description('Runs one calculator on a JSON object, or on an array of them, and answers in the same shape.')
    .argument('[name]', 'the calculator')
    .argument('[file]', 'its input, or - for standard input')
    .addOption(new Option('--list', 'name the calculators').conflicts(['example', 'fields']))
    .addOption(new Option('--example', 'print an input for the calculator').conflicts('fields'))
    .option('--fields', "describe the calculator's fields")
    .addHelpText(
      'after',
      examples(
        'milkpool calc --list',
        'milkpool calc class-prices --example > prices.json',
        'milkpool calc class-prices prices.json',
      ),
    )
    .action(calc);
}
