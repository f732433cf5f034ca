import { daysBetween, dec, formatCount } from '@milkpool/figures';
import type { Sale, Trait } from './sale';
import { ALWAYS_EXCLUDED, FORWARD_PRICING_DAYS, SPECIFICATIONS, type Specification } from './specifications';

export interface Exclusion {
  reason: string;
  cite: string;
}

const TRAIT_REASONS: Record<Trait, string> = {
  intra_company: 'Sold within the company',
  resale: 'A resale of purchased product',
  organic: 'Certified organic',
  premium_assisted: 'An export-assisted or other premium-assisted sale',
  faith_supervised_premium: 'Made under close faith-based supervision and sold at a premium',
  not_cheddar: 'Not cheddar',
  for_aging: 'To be aged',
  unsalted: 'Unsalted',
  inedible: 'Not edible',
  hygroscopic: 'Hygroscopic',
  fortified: 'Fortified',
  high_heat: 'Made by the high heat process',
  instant: 'Instant',
  buttermilk: 'A dry buttermilk product',
};

/** A fact that is missing or impossible, so that the sale can be neither counted nor excluded. */
export interface SaleFault {
  field: keyof Sale;
  problem: string;
}

export function saleFaults(sale: Sale): SaleFault[] {
  const specification = SPECIFICATIONS[sale.product];
  const { date, madeOn, priceSetOn, moisturePct, packagingCost, color } = sale;
  const needed = `is needed for a sale of ${sale.product}`;
  const checks: [failed: unknown, field: keyof Sale, problem: string][] = [
    [specification.ageInDays && madeOn === undefined, 'madeOn', needed],
    [specification.moisturePct && moisturePct === undefined, 'moisturePct', needed],
    [specification.color && color === undefined, 'color', needed],
    [!specification.package.implied && sale.package === undefined, 'package', needed],
    [madeOn !== undefined && madeOn > date, 'madeOn', 'must not be after the sale'],
    [priceSetOn !== undefined && priceSetOn > date, 'priceSetOn', 'must not be after the sale'],
    [color !== undefined && !/^(white|\d{1,2}(\.\d+)?)$/i.test(color), 'color', 'must be "white" or a chart number'],
    [moisturePct !== undefined && !isPercentage(moisturePct), 'moisturePct', 'must be a percentage, such as 35.2'],
    [
      sale.butterfatPct !== undefined && !isPercentage(sale.butterfatPct),
      'butterfatPct',
      'must be a percentage, such as 80.2',
    ],
    [packagingCost !== undefined && dec(packagingCost).gte(sale.price), 'packagingCost', 'must be less than the price'],
  ];
  return checks.filter(([failed]) => failed).map(([, field, problem]) => ({ field, problem }));
}

/** Above 1, so that 0.35 for 35% is caught. */
function isPercentage(value: string): boolean {
  return dec(value).gt(1) && dec(value).lt(100);
}

/** Every reason that § 1170.8 gives for leaving a sale out; none if it counts. */
export function exclusions(sale: Sale): Exclusion[] {
  const specification = SPECIFICATIONS[sale.product];
  return [...offSpecification(sale, specification), ...excludedKinds(sale, specification)];
}

function exclusion(reason: string, paragraph: string): Exclusion {
  return { reason, cite: `§ 1170.8${paragraph}` };
}

function* offSpecification(sale: Sale, specification: Specification): Generator<Exclusion> {
  const { grade, package: packaging, ageInDays, moisturePct, butterfatPct, color } = specification;
  if (!grade.oneOf.includes(sale.grade)) {
    yield exclusion(`Grade ${sale.grade} is not ${grade.oneOf.join(' or ')}`, grade.paragraph);
  }
  if (sale.package && !packaging.oneOf.includes(sale.package)) {
    yield exclusion(`Package ${sale.package} is not ${packaging.oneOf.join(' or ')}`, packaging.paragraph);
  }
  if (ageInDays && sale.madeOn) {
    const age = daysBetween(sale.madeOn, sale.date);
    const old = `${formatCount(age, 'day')} old`;
    if (age < ageInDays.least) yield exclusion(`${old}, less than ${ageInDays.least}`, ageInDays.paragraph);
    if (age > ageInDays.most) yield exclusion(`${old}, more than ${ageInDays.most}`, ageInDays.paragraph);
  }
  if (moisturePct && sale.moisturePct && dec(sale.moisturePct).gt(moisturePct.most)) {
    yield exclusion(`Moisture of ${sale.moisturePct}% is above ${moisturePct.most}%`, moisturePct.paragraph);
  }
  if (butterfatPct && sale.butterfatPct && dec(sale.butterfatPct).lt(butterfatPct.least)) {
    yield exclusion(`Butterfat of ${sale.butterfatPct}% is below ${butterfatPct.least}%`, butterfatPct.paragraph);
  }
  if (color && sale.color && !isColor(sale.color.toLowerCase(), color.is)) {
    const wanted = color.is === 'white' ? 'white' : `${color.is.least} to ${color.is.most}`;
    yield exclusion(`Color ${sale.color} is not ${wanted}`, color.paragraph);
  }
}

function isColor(color: string, wanted: NonNullable<Specification['color']>['is']): boolean {
  if (wanted === 'white' || color === 'white') return color === wanted;
  return dec(color).gte(wanted.least) && dec(color).lte(wanted.most);
}

function* excludedKinds(sale: Sale, specification: Specification): Generator<Exclusion> {
  const daysAhead = sale.priceSetOn ? daysBetween(sale.priceSetOn, sale.date) : 0;
  if (daysAhead >= FORWARD_PRICING_DAYS) {
    yield exclusion(`Forward priced, ${daysAhead} days before the sale`, specification.exclusions);
  }
  for (const trait of new Set(sale.traits)) {
    const paragraph = ALWAYS_EXCLUDED.includes(trait) ? specification.exclusions : specification.excluded[trait];
    if (paragraph) yield exclusion(TRAIT_REASONS[trait], paragraph);
  }
}
