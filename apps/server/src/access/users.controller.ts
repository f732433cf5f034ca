import { Body, Controller, Get, HttpCode, Param, Post, Put, Query } from '@nestjs/common';
import { Database, type Actor } from '../core';
import { CurrentActor, IdParams, pageOf, PageQuery, Permit, type Page } from '../http';
import { NewUserBody, PasswordBody, UserChangeBody } from './access.dto';
import { Users, type User } from './users';

@Controller('users')
export class UsersController {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
  ) {}

  /** The users whom the caller manages, by name. */
  @Get()
  @Permit('administer')
  async list(@CurrentActor() actor: Actor, @Query() query: PageQuery): Promise<Page<User>> {
    return pageOf(await this.database.read(actor, (ctx) => this.users.list(ctx)), query);
  }

  /** Adds a user. */
  @Post()
  @Permit('administer')
  add(@CurrentActor() actor: Actor, @Body() body: NewUserBody): Promise<User> {
    return this.database.transaction(actor, (ctx) => this.users.add(ctx, body));
  }

  /** Changes what a user may reach, or disables them. */
  @Put(':id')
  @Permit('administer')
  change(@CurrentActor() actor: Actor, @Param() { id }: IdParams, @Body() body: UserChangeBody): Promise<User> {
    return this.database.transaction(actor, (ctx) => this.users.change(ctx, id, body));
  }

  /** Sets a user's password, and ends their sessions. */
  @Put(':id/password')
  @HttpCode(204)
  @Permit('administer')
  resetPassword(@CurrentActor() actor: Actor, @Param() { id }: IdParams, @Body() body: PasswordBody): Promise<void> {
    return this.database.transaction(actor, (ctx) => this.users.resetPassword(ctx, id, body.password));
  }
}
