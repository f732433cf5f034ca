import { compareText } from './collections';
import { dec, roundDown, sum, ZERO, type Decimal, type DecimalLike } from './decimal';

/**
 * Shares a total in proportion to weights, by largest remainders with ties to the lower identifier.
 * The shares add up exactly, a zero weight gets zero, and a negative total mirrors a positive one.
 */
export function shareOut(
  total: DecimalLike,
  weights: Iterable<readonly [id: string, weight: DecimalLike]>,
  places: number,
): Map<string, Decimal> {
  const entries = [...weights].map(([id, weight]) => ({ id, weight: dec(weight) }));
  if (dec(total).isZero()) return new Map(entries.map(({ id }) => [id, ZERO]));

  const whole = sum(entries.map(({ weight }) => weight));
  if (whole.isZero() || entries.some(({ weight }) => weight.lt(0))) {
    throw new RangeError('Weights must be zero or more, and not all zero.');
  }
  const unit = dec(10).pow(-places);
  const units = dec(total).abs().div(unit);
  if (!units.isInteger()) throw new RangeError(`The total has more than ${places} decimal places.`);

  const shares = entries.map(({ id, weight }) => {
    const floor = roundDown(units.times(weight).div(whole), 0);
    return { id, units: floor, remainder: units.times(weight).minus(floor.times(whole)) };
  });
  let left = units.minus(sum(shares.map((share) => share.units)));
  for (const share of shares.toSorted((a, b) => b.remainder.cmp(a.remainder) || compareText(a.id, b.id))) {
    if (left.isZero()) break;
    share.units = share.units.plus(1);
    left = left.minus(1);
  }
  const signedUnit = dec(total).isNeg() ? unit.neg() : unit;
  return new Map(shares.map((share) => [share.id, share.units.isZero() ? ZERO : share.units.times(signedUnit)]));
}
