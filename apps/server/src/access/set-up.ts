import { randomInt } from 'node:crypto';
import { blocking, Refusal } from '@milkpool/figures';
import { Injectable } from '@nestjs/common';
import { administrator, Database, SYSTEM } from '../core';
import { sameSecret } from './secrets';
import { Throttle } from './throttle';
import { Users } from './users';

/** No characters that look alike. */
const ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';

function randomGroup(): string {
  return Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
}

function plain(code: string): string {
  return code.toUpperCase().replace(/[\s-]/g, '');
}

/** Makes the first administrator. The code shows that whoever asks can read the server's terminal. */
@Injectable()
export class SetUp {
  readonly code = Array.from({ length: 4 }, randomGroup).join('-');

  constructor(
    private readonly database: Database,
    private readonly users: Users,
    private readonly throttle: Throttle,
  ) {}

  async isNeeded(): Promise<boolean> {
    return !(await this.database.read(SYSTEM, (ctx) => this.users.anyExists(ctx)));
  }

  async run(
    { code, name, password }: { code: string; name: string; password: string },
    address: string,
  ): Promise<void> {
    const guess = (): Promise<true | null> => Promise.resolve(sameSecret(plain(code), plain(this.code)) || null);
    if (!(await this.throttle.attempt('(set-up)', address, guess))) {
      const message = 'That is not the set-up code. Copy it from where "milkpool serve" is running.';
      throw new Refusal(message, [blocking('wrong-code', message, { column: 'code' })]);
    }
    await this.database.transaction(administrator(name), async (ctx) => {
      await this.users.lock(ctx);
      if (await this.users.anyExists(ctx)) throw new Refusal('This installation is already set up. Sign in instead.');
      await this.users.add(ctx, { name, password, role: 'administrator' });
    });
  }
}
