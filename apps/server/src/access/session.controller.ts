import type { IsoDate } from '@milkpool/figures';
import { Body, Controller, Delete, Get, HttpCode, Post, Put, Req } from '@nestjs/common';
import { Clock, type Actor } from '../core';
import { CurrentCaller, permissionsOf, Permit, type ApiRequest, type Caller, type Permission } from '../http';
import { OwnPasswordBody, SetUpBody, SignInBody } from './access.dto';
import { Authenticator } from './authenticator';
import { Sessions } from './sessions';
import { SetUp } from './set-up';

export interface SignedIn {
  user: Actor;
  permissions: Permission[];
  today: IsoDate;
  /** With the session cookie, send this as `X-CSRF-Token` on every change. Null for a call made with a token. */
  csrfToken: string | null;
}

export interface SessionState {
  /** True while there is no user at all. */
  needsSetUp: boolean;
  signedIn: SignedIn | null;
}

@Controller()
export class SessionController {
  constructor(
    private readonly authenticator: Authenticator,
    private readonly sessions: Sessions,
    private readonly setUp: SetUp,
    private readonly clock: Clock,
  ) {}

  /** Who is calling, and what they may do. */
  @Get('session')
  @Permit('public')
  async state(@Req() { caller, session }: ApiRequest): Promise<SessionState> {
    if (!caller) return { needsSetUp: await this.setUp.isNeeded(), signedIn: null };
    const { actor, via } = caller;
    const signedIn = {
      user: actor,
      permissions: permissionsOf(actor.role),
      today: this.clock.today(),
      csrfToken: via === 'session' ? (session.signIn?.csrfToken ?? null) : null,
    };
    return { needsSetUp: false, signedIn };
  }

  /** Signs in with a name and password, and sets the session cookie. */
  @Post('session')
  @HttpCode(200)
  @Permit('public')
  async signIn(@Req() request: ApiRequest, @Body() { name, password }: SignInBody): Promise<SessionState> {
    await this.authenticator.signIn(request, name, password);
    return this.state(request);
  }

  /** Signs out. */
  @Delete('session')
  @HttpCode(204)
  @Permit('read')
  signOut(@Req() request: ApiRequest): Promise<void> {
    return this.sessions.end(request);
  }

  /** Changes the caller's own password, and ends their other sessions. */
  @Put('session/password')
  @HttpCode(204)
  @Permit('read')
  changePassword(
    @Req() request: ApiRequest,
    @CurrentCaller() caller: Caller,
    @Body() body: OwnPasswordBody,
  ): Promise<void> {
    return this.authenticator.changePassword(request, caller, body.currentPassword, body.password);
  }

  /** Makes the first administrator of an empty installation, and signs them in. */
  @Post('set-up')
  @Permit('public')
  async firstAdministrator(@Req() request: ApiRequest, @Body() body: SetUpBody): Promise<SessionState> {
    await this.setUp.run(body, request.ip ?? '');
    return this.signIn(request, body);
  }
}
