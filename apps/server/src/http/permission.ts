import { applyDecorators, createParamDecorator, SetMetadata, type ExecutionContext } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import { present } from '@milkpool/figures';
import type { Request } from 'express';
import { ROLES, type Actor, type Role } from '../core';

export type Permission = 'read' | 'review' | 'file' | 'operate' | 'administer';

/** Who holds each permission. Services then narrow what is seen to the actor's orders and handler. */
const HOLDERS: Record<Permission, readonly Role[]> = {
  /** Look at what is one's own, or public among users; run a calculation that stores nothing. */
  read: ROLES,
  /** Look across handlers: drafts, funds, the change log. */
  review: ['administrator', 'staff', 'auditor'],
  /** File a report or a claim. */
  file: ['administrator', 'staff', 'handler'],
  /** Keep the books: close, revise, record payments, enter prices. */
  operate: ['administrator', 'staff'],
  /** Manage users and the installation. */
  administer: ['administrator'],
};

export function permissionsOf(role: Role): Permission[] {
  return (Object.keys(HOLDERS) as Permission[]).filter((permission) => HOLDERS[permission].includes(role));
}

export const PERMISSION_KEY = 'milkpool:permission';

/** Opens a route to those who hold a permission, or with `public` to anyone. A route without it is closed. */
export function Permit(permission: Permission | 'public'): MethodDecorator {
  return applyDecorators(SetMetadata(PERMISSION_KEY, permission), ApiExtension('x-permission', permission));
}

export interface Caller {
  actor: Actor;
  userId: number;
  via: 'session' | 'token';
}

export interface ApiRequest extends Request {
  caller?: Caller;
}

function callerOf(context: ExecutionContext): Caller {
  return present(context.switchToHttp().getRequest<ApiRequest>().caller, 'a caller on a route that is not public');
}

export const CurrentActor = createParamDecorator((_: unknown, context) => callerOf(context).actor);

export const CurrentCaller = createParamDecorator((_: unknown, context) => callerOf(context));
