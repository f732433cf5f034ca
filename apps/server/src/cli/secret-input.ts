import { Refusal } from '@milkpool/figures';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';

type Ask = (prompt: string) => Promise<string>;

/** Each `ask` takes a line of standard input. On a terminal it prompts, and nothing typed is shown. */
export async function readSecret(
  what: string,
  read: (ask: Ask, terminal: boolean) => Promise<string>,
): Promise<string> {
  const terminal = process.stdin.isTTY === true;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal });
  const lines = reader[Symbol.asyncIterator]();

  async function ask(prompt: string): Promise<string> {
    if (terminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (terminal) process.stderr.write('\n');
    if (line.done) throw new Refusal(`No ${what} was given. Type it when asked, or send it on standard input.`);
    return line.value;
  }

  try {
    return await read(ask, terminal);
  } finally {
    reader.close();
  }
}
