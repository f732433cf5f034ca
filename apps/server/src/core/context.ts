import type { EntityManager } from 'typeorm';
import type { Actor } from './actor';

/** Tells whoever is waiting how far long work has got. It is cheap to call often. */
export type Progress = (text: string, done?: number, total?: number) => void;

/** The first argument of every service method: who is acting, and in which transaction. */
export interface Context {
  actor: Actor;
  db: EntityManager;
  progress: Progress;
}

export type Work<Result> = (ctx: Context) => Promise<Result>;
