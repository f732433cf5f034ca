import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { Refusal } from '@milkpool/figures';

/** Asks twice on a terminal, without echo; otherwise takes the first line of standard input. */
export async function askPassword(): Promise<string> {
  const terminal = process.stdin.isTTY === true;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal });
  const lines = reader[Symbol.asyncIterator]();

  async function ask(prompt: string): Promise<string> {
    if (terminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (terminal) process.stderr.write('\n');
    if (line.done) throw new Refusal('No password was given. Type it when asked, or send it on standard input.');
    return line.value;
  }

  try {
    const password = await ask('Password: ');
    if (terminal && password !== (await ask('Again: '))) throw new Refusal('The two passwords differ.');
    return password;
  } finally {
    reader.close();
  }
}
