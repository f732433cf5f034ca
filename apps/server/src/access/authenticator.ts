import { blocking, Refusal } from '@milkpool/figures';
import { Injectable, UnauthorizedException } from '@nestjs/common';
import type { Request, RequestHandler } from 'express';
import { Clock, Database, SYSTEM } from '../core';
import type { ApiRequest, Caller } from '../http';
import { passwordMatches } from './secrets';
import { Sessions } from './sessions';
import { Throttle } from './throttle';
import { Tokens } from './tokens';
import { UserRow } from './user.entity';
import { Users } from './users';

function callerOf(user: UserRow | null, via: Caller['via']): Caller | undefined {
  if (!user || user.disabled) return undefined;
  const { id, name, role, orders, handlerId } = user;
  return { actor: { name, role, orders, handlerId }, userId: id, via };
}

/** Finds out who is calling. The user is read afresh each time, so a change of role takes effect at once. */
@Injectable()
export class Authenticator {
  constructor(
    private readonly database: Database,
    private readonly sessions: Sessions,
    private readonly tokens: Tokens,
    private readonly users: Users,
    private readonly throttle: Throttle,
    private readonly clock: Clock,
  ) {}

  middleware(): RequestHandler[] {
    const identify: RequestHandler = async (request: ApiRequest, _response, next) => {
      request.caller = await this.identify(request);
      next();
    };
    return [this.sessions.middleware(), identify];
  }

  async signIn(request: ApiRequest, name: string, password: string): Promise<void> {
    const user = await this.checkPassword(request, name, password);
    if (!user) throw new UnauthorizedException('The name or the password is wrong.');
    await this.database.transaction(SYSTEM, ({ db }) => db.update(UserRow, user.id, { signedInAt: this.clock.now() }));
    await this.sessions.begin(request, user);
    request.caller = callerOf(user, 'session');
  }

  /** Ends the user's other sessions, and keeps this one. */
  async changePassword(request: ApiRequest, { actor }: Caller, current: string, password: string): Promise<void> {
    const user = await this.checkPassword(request, actor.name, current);
    if (!user) {
      const message = 'The current password is wrong.';
      throw new Refusal(message, [blocking('wrong-password', message, { column: 'currentPassword' })]);
    }
    await this.database.transaction(actor, (ctx) => this.users.storePassword(ctx, user, password));
    await this.signIn(request, actor.name, password);
  }

  private checkPassword(request: Request, name: string, password: string): Promise<UserRow | null> {
    return this.throttle.attempt(name, request.ip ?? '', async () => {
      const user = await this.database.read(SYSTEM, (ctx) => this.users.findByName(ctx, name));
      const matches = await passwordMatches(password, user?.passwordHash);
      return matches && user && !user.disabled ? user : null;
    });
  }

  private async identify(request: Request): Promise<Caller | undefined> {
    const secret = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (secret) {
      return callerOf(await this.database.transaction(SYSTEM, (ctx) => this.tokens.holderOf(ctx, secret)), 'token');
    }
    const { signIn } = request.session;
    if (!signIn) return undefined;
    return callerOf(await this.database.transaction(SYSTEM, (ctx) => this.sessions.holderOf(ctx, signIn)), 'session');
  }
}
