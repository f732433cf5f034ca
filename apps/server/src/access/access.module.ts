import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard';
import { Authenticator } from './authenticator';
import { SessionController } from './session.controller';
import { Sessions } from './sessions';
import { SetUp } from './set-up';
import { Throttle } from './throttle';
import { Tokens } from './tokens';
import { TokensController } from './tokens.controller';
import { Users } from './users';
import { UsersController } from './users.controller';

@Module({
  controllers: [SessionController, TokensController, UsersController],
  providers: [Authenticator, Sessions, SetUp, Throttle, Tokens, Users, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [Users],
})
export class AccessModule {}
