import {
  ForbiddenException,
  Injectable,
  UnauthorizedException,
  type CanActivate,
  type ExecutionContext,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { PERMISSION_KEY, permissionsOf, type ApiRequest, type Permission } from '../http';
import { sameSecret } from './secrets';

const READING_METHODS = ['GET', 'HEAD'];

/** A browser sends the cookie by itself, so a change must also show that it came from our own page. */
function assertNotForged(request: ApiRequest, isPublic: boolean): void {
  if (READING_METHODS.includes(request.method) || request.caller?.via === 'token') return;
  if (['cross-site', 'same-site'].includes(request.get('Sec-Fetch-Site') ?? '')) {
    throw new ForbiddenException('A page on another site may not make changes here.');
  }
  const expected = request.session.signIn?.csrfToken;
  if (!isPublic && !(expected && sameSecret(request.get('X-CSRF-Token') ?? '', expected))) {
    throw new ForbiddenException('The X-CSRF-Token header is missing or out of date. Reload the page and try again.');
  }
}

/** Stands before every route. One that declares no permission is closed to everyone. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const needed = this.reflector.get<Permission | 'public' | undefined>(PERMISSION_KEY, context.getHandler());
    const request = context.switchToHttp().getRequest<ApiRequest>();
    if (needed === undefined) throw new ForbiddenException('This route is closed.');
    if (needed !== 'public') {
      if (!request.caller) throw new UnauthorizedException('Sign in, or send a valid API token.');
      const { role } = request.caller.actor;
      if (!permissionsOf(role).includes(needed)) throw new ForbiddenException(`The ${role} role may not do this.`);
    }
    assertNotForged(request, needed === 'public');
    return true;
  }
}
