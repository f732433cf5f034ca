import type { EntityManager } from 'typeorm';
import { SYSTEM, type Actor } from './actor';

/** Tells whoever is waiting how far long work has got. It is cheap to call often. */
export type Progress = (text: string, done?: number, total?: number) => void;

/** The first argument of every service method: who is acting, and in which transaction. */
export interface Context {
  actor: Actor;
  db: EntityManager;
  progress: Progress;
}

export type Work<Result> = (ctx: Context) => Promise<Result>;

/** For reading, on a user's behalf, what that user may not see. The caller answers for what it passes on. */
export function unrestricted(ctx: Context): Context {
  return { ...ctx, actor: SYSTEM };
}
