import { Body, Controller, Delete, ForbiddenException, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { Database, type Actor } from '../core';
import { CurrentActor, CurrentCaller, IdParams, pageOf, PageQuery, Permit, type Caller, type Page } from '../http';
import { TokenBody } from './access.dto';
import { Tokens, type IssuedToken, type Token } from './tokens';

@Controller('tokens')
export class TokensController {
  constructor(
    private readonly database: Database,
    private readonly tokens: Tokens,
  ) {}

  /** The caller's API tokens; for an administrator, those of their users too. */
  @Get()
  @Permit('read')
  async list(@CurrentActor() actor: Actor, @Query() query: PageQuery): Promise<Page<Token>> {
    return pageOf(await this.database.read(actor, (ctx) => this.tokens.list(ctx)), query);
  }

  /** Issues a token to the caller. It needs a session, so that a stolen token cannot outlive its revocation. */
  @Post()
  @Permit('read')
  issue(@CurrentCaller() { actor, userId, via }: Caller, @Body() body: TokenBody): Promise<IssuedToken> {
    if (via === 'token') throw new ForbiddenException('A token cannot make another. Sign in with your password.');
    return this.database.transaction(actor, (ctx) => this.tokens.issue(ctx, userId, body));
  }

  /** Revokes a token. */
  @Delete(':id')
  @HttpCode(204)
  @Permit('read')
  revoke(@CurrentActor() actor: Actor, @Param() { id }: IdParams): Promise<void> {
    return this.database.transaction(actor, (ctx) => this.tokens.revoke(ctx, id));
  }
}
