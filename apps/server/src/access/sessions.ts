import { promisify } from 'node:util';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import connectPgSimple from 'connect-pg-simple';
import type { Request, RequestHandler } from 'express';
import session from 'express-session';
import type { Pool } from 'pg';
import { DataSource } from 'typeorm';
import { Clock, SecretKey, type Context } from '../core';
import { randomSecret } from './secrets';
import { UserRow } from './user.entity';

declare module 'express-session' {
  interface SessionData {
    signIn: { userId: number; generation: number; csrfToken: string; at: number };
  }
}

const COOKIE = 'milkpool.session';
const HOUR_MS = 3_600_000;
const IDLE_MS = 2 * HOUR_MS;
const LONGEST_MS = 12 * HOUR_MS;

@Injectable()
export class Sessions implements OnModuleDestroy {
  private store?: connectPgSimple.PGStore;

  constructor(
    private readonly source: DataSource,
    private readonly secretKey: SecretKey,
    private readonly clock: Clock,
  ) {}

  middleware(): RequestHandler {
    const { master: pool } = this.source.driver as unknown as { master: Pool };
    const errorLog = (message: string): void => new Logger('Sessions').error(message);
    this.store = new (connectPgSimple(session))({ pool, tableName: 'sessions', errorLog });
    return session({
      name: COOKIE,
      store: this.store,
      secret: this.secretKey.derive('session cookies').toString('hex'),
      resave: false,
      rolling: true,
      saveUninitialized: false,
      cookie: { httpOnly: true, sameSite: 'strict', secure: 'auto', maxAge: IDLE_MS },
    });
  }

  /** Under a new id, so that one planted in the browser beforehand is worth nothing. */
  async begin(request: Request, user: UserRow): Promise<void> {
    await promisify(request.session.regenerate.bind(request.session))();
    const at = this.clock.now().getTime();
    request.session.signIn = { userId: user.id, generation: user.sessionGeneration, csrfToken: randomSecret(), at };
    await promisify(request.session.save.bind(request.session))();
  }

  async end(request: Request): Promise<void> {
    await promisify(request.session.destroy.bind(request.session))();
    request.res?.clearCookie(COOKIE);
  }

  /** The user of a session that is still good. */
  async holderOf(ctx: Context, signIn: session.SessionData['signIn']): Promise<UserRow | null> {
    if (this.clock.now().getTime() - signIn.at > LONGEST_MS) return null;
    return ctx.db.findOneBy(UserRow, { id: signIn.userId, sessionGeneration: signIn.generation });
  }

  onModuleDestroy(): void {
    this.store?.close();
  }
}
