import { Refusal } from '@milkpool/figures';
import { readSecret } from '../cli';

/** Asks twice on a terminal; otherwise takes the first line of standard input. */
export function askPassword(): Promise<string> {
  return readSecret('password', async (ask, terminal) => {
    const password = await ask('Password: ');
    if (terminal && password !== (await ask('Again: '))) throw new Refusal('The two passwords differ.');
    return password;
  });
}
