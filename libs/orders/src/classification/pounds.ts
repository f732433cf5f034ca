import { fixed, shareOut, type DecimalLike } from '@milkpool/figures';
import { byClass, CLASSES, type ByClass, type MilkClass } from '../classes';
import type { SkimAndButterfat } from '../month/month-result';

// Classification works in whole pounds, and takes skim and butterfat through every step apart.

export const PARTS = ['skim', 'butterfat'] as const;
export type Part = (typeof PARTS)[number];
export type ByPart<T> = Record<Part, T>;
export type ClassLb = ByClass<bigint>;

export const FROM_CLASS_IV: readonly MilkClass[] = [4, 3, 2, 1];
export const OTHER_THAN_CLASS_I: readonly MilkClass[] = [4, 3, 2];

interface Weighed {
  pounds: DecimalLike;
  butterfatLb: DecimalLike;
}

export function byPart<T>(valueOf: (part: Part) => T): ByPart<T> {
  return { skim: valueOf('skim'), butterfat: valueOf('butterfat') };
}

export function wholeLb(pounds: DecimalLike): bigint {
  return BigInt(fixed(pounds, 0));
}

export function partsOf(milk: Weighed): ByPart<bigint> {
  const butterfat = wholeLb(milk.butterfatLb);
  return { skim: wholeLb(milk.pounds) - butterfat, butterfat };
}

export function totalLb<T>(items: Iterable<T>, lbOf: (item: T) => bigint): bigint {
  let total = 0n;
  for (const item of items) total += lbOf(item);
  return total;
}

export function totalParts(lines: readonly Weighed[]): ByPart<bigint> {
  const each = lines.map(partsOf);
  return byPart((part) => totalLb(each, (lb) => lb[part]));
}

export function productLb(lb: ByPart<bigint>): bigint {
  return lb.skim + lb.butterfat;
}

export function lesser(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function notBelowZero(lb: bigint): bigint {
  return lb < 0n ? 0n : lb;
}

export function allIn(use: MilkClass, lb: bigint): ClassLb {
  return byClass((each) => (each === use ? lb : 0n));
}

export function allClasses(lb: ClassLb): bigint {
  return totalLb(CLASSES, (use) => lb[use]);
}

export function addClasses(items: readonly ClassLb[]): ClassLb {
  return byClass((use) => totalLb(items, (lb) => lb[use]));
}

export function lessClasses(from: ClassLb, lb: ClassLb): ClassLb {
  return byClass((use) => from[use] - lb[use]);
}

export function inClass(lb: ByPart<ClassLb>, use: MilkClass): ByPart<bigint> {
  return byPart((part) => lb[part][use]);
}

/** As much of `lb` as the room holds, filling the classes in the order given. */
export function inSeries(lb: bigint, room: ClassLb, series: readonly MilkClass[]): ClassLb {
  const taken = byClass(() => 0n);
  for (const use of series) taken[use] = lesser(lb - allClasses(taken), room[use]);
  return taken;
}

/** Shares pounds among claims pro rata. No claim gets more than it asks. */
export function proRata<T extends { id: string }>(
  lb: bigint,
  claims: readonly T[],
  lbOf: (claim: T) => bigint,
): [claim: T, share: bigint][] {
  if (lb >= totalLb(claims, lbOf)) return claims.map((claim) => [claim, lbOf(claim)]);
  const weights = claims.map((claim) => [claim.id, lbOf(claim)] as const);
  const shares = shareOut(lb, weights, 0);
  return claims.map((claim) => [claim, wholeLb(shares.get(claim.id) ?? 0)]);
}

export function written(lb: ByPart<bigint>): SkimAndButterfat {
  return { skimLb: String(lb.skim), butterfatLb: String(lb.butterfat) };
}

export function writtenByClass(lb: ByPart<ClassLb>): ByClass<SkimAndButterfat> {
  return byClass((use) => written(inClass(lb, use)));
}
