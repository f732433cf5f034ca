import { Refusal, type IsoDate } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Option, type Command } from 'commander';
import {
  examples,
  jsonOption,
  note,
  parseCount,
  parseDate,
  parseOrder,
  print,
  printResult,
  printTable,
  withApp,
} from '../cli';
import { Database, ROLES, type Context, type Role } from '../core';
import { askPassword } from './ask-password';
import { Tokens, type Token } from './tokens';
import { Users, type Grant, type User } from './users';

interface GrantOptions {
  role: Role;
  order?: OrderNumber[];
  handler?: string;
}

async function withAccess<T>(
  command: Command,
  work: (ctx: Context, users: Users, tokens: Tokens) => Promise<T>,
): Promise<T> {
  try {
    return await withApp(command, (app, actor) =>
      app.get(Database).transaction(actor, (ctx) => work(ctx, app.get(Users), app.get(Tokens))),
    );
  } catch (error) {
    // A finding here only repeats the message, to point at a field of a form.
    throw error instanceof Refusal ? new Refusal(error.message) : error;
  }
}

function withGrantOptions(command: Command): Command {
  const addOrder = (text: string, orders: OrderNumber[] = []): OrderNumber[] => [...orders, parseOrder(text)];
  return command
    .addOption(new Option('--role <role>', 'what the user may do').choices(ROLES).makeOptionMandatory())
    .option('--order <number>', 'limit the user to this order; may be repeated (default: every order)', addOrder)
    .option('--handler <id>', 'the handler for which a user in the handler role acts');
}

function grantOf({ role, order, handler }: GrantOptions): Grant {
  return { role, orders: order, handlerId: handler };
}

function printUsers(users: User[]): void {
  printTable(users, [
    { heading: 'Name', value: (user) => user.name },
    { heading: 'Role', value: (user) => user.role },
    { heading: 'Orders', value: (user) => user.orders?.join(', ') ?? 'all' },
    { heading: 'Handler', value: (user) => user.handlerId },
    { heading: 'State', value: (user) => (user.disabled ? 'disabled' : 'active') },
  ]);
}

function printTokens(tokens: Token[]): void {
  printTable(tokens, [
    { heading: 'Id', value: (token) => token.id, align: 'right' },
    { heading: 'User', value: (token) => token.userName },
    { heading: 'Label', value: (token) => token.label },
    { heading: 'State', value: (token) => token.state },
    { heading: 'Last used', value: (token) => token.usedOn },
    { heading: 'Expires', value: (token) => token.expiresOn },
  ]);
}

function registerUsers(user: Command): void {
  withGrantOptions(user.command('add <name>'))
    .description('Add a user. The password is asked for, or read from standard input.')
    .addHelpText('after', examples('milkpool user add clerk --role staff --order 126'))
    .action(async (name: string, options: GrantOptions, command: Command) => {
      const password = await askPassword();
      printUsers([await withAccess(command, (ctx, users) => users.add(ctx, { name, password, ...grantOf(options) }))]);
    });

  user
    .command('list')
    .description('List the users.')
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool user list --json'))
    .action(async (options: { json?: boolean }, command: Command) => {
      printResult(options, await withAccess(command, (ctx, users) => users.list(ctx)), printUsers);
    });

  user
    .command('password <name>')
    .description("Set a user's password, and end their sessions.")
    .addHelpText('after', examples('milkpool user password clerk'))
    .action(async (name: string, _options: object, command: Command) => {
      const password = await askPassword();
      await withAccess(command, async (ctx, users) =>
        users.resetPassword(ctx, (await users.named(ctx, name)).id, password),
      );
      print(`The password of ${name} is changed.`);
    });
}

function registerChanges(user: Command): void {
  async function change(
    command: Command,
    name: string,
    changes: Partial<Grant & { disabled: boolean }>,
  ): Promise<void> {
    const changed = await withAccess(command, async (ctx, users) => {
      const before = await users.named(ctx, name);
      return users.change(ctx, before.id, { ...before, ...changes });
    });
    printUsers([changed]);
  }

  withGrantOptions(user.command('grant <name>'))
    .description("Replace a user's role, orders and handler.")
    .addHelpText('after', examples('milkpool user grant clerk --role auditor --order 6 --order 126'))
    .action((name: string, options: GrantOptions, command: Command) => change(command, name, grantOf(options)));

  user
    .command('disable <name>')
    .description('Stop a user from signing in, and stop their sessions and tokens.')
    .addHelpText('after', examples('milkpool user disable clerk'))
    .action((name: string, _options: object, command: Command) => change(command, name, { disabled: true }));

  user
    .command('enable <name>')
    .description('Let a disabled user back in.')
    .addHelpText('after', examples('milkpool user enable clerk'))
    .action((name: string, _options: object, command: Command) => change(command, name, { disabled: false }));
}

function registerTokens(user: Command): void {
  user
    .command('token <name>')
    .description('Issue an API token to a user and print it. It cannot be shown again.')
    .option('--label <text>', 'what it is for', 'Command line')
    .option('--expires <date>', 'the last day on which it works', parseDate)
    .addHelpText('after', examples('milkpool user token clerk --label "Nightly upload"'))
    .action(async (name: string, options: { label: string; expires?: IsoDate }, command: Command) => {
      const token = await withAccess(command, async (ctx, users, tokens) =>
        tokens.issue(ctx, (await users.named(ctx, name)).id, { label: options.label, expiresOn: options.expires }),
      );
      note(`Token ${token.id}. Send it in the header "Authorization: Bearer TOKEN".`);
      print(token.secret);
    });

  user
    .command('tokens')
    .description('List the API tokens.')
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool user tokens'))
    .action(async (options: { json?: boolean }, command: Command) => {
      printResult(options, await withAccess(command, (ctx, _users, tokens) => tokens.list(ctx)), printTokens);
    });

  user
    .command('revoke')
    .argument('<id>', 'the number that "milkpool user tokens" shows', parseCount)
    .description('Revoke an API token.')
    .addHelpText('after', examples('milkpool user revoke 3'))
    .action(async (id: number, _options: object, command: Command) => {
      await withAccess(command, (ctx, _users, tokens) => tokens.revoke(ctx, id));
      print(`Token ${id} is revoked.`);
    });
}

export function register(program: Command): void {
  const user = program.command('user').description('Manage users, passwords and API tokens.');
  registerUsers(user);
  registerChanges(user);
  registerTokens(user);
}
