import type { Exact } from '@milkpool/figures';
import type { Grade, Package, SurveyedProduct, Trait } from './sale';

/** A requirement and the paragraph of § 1170.8 that makes it. */
type Cited<Requirement> = Requirement & { paragraph: string };

export interface Specification {
  grade: Cited<{ oneOf: Grade[] }>;
  package: Cited<{ oneOf: Package[]; implied?: true }>;
  ageInDays?: Cited<{ least: number; most: number }>;
  moisturePct?: Cited<{ most: Exact }>;
  butterfatPct?: Cited<{ least: Exact }>;
  color?: Cited<{ is: 'white' | { least: number; most: number } }>;
  /** The paragraph that lists the kinds of sale that never count, forward pricing among them. */
  exclusions: string;
  /** The paragraph for each further trait that rules this product out. */
  excluded: Partial<Record<Trait, string>>;
  /** Whether the price is taken net of packaging. */
  netOfPackaging?: true;
}

/** Every product's list of exclusions has these. */
export const ALWAYS_EXCLUDED: Trait[] = [
  'intra_company',
  'resale',
  'faith_supervised_premium',
  'premium_assisted',
  'organic',
];

/** A price fixed this long before the sale is a forward price. */
export const FORWARD_PRICING_DAYS = 30;

const CHEDDAR = {
  ageInDays: { least: 4, most: 30, paragraph: '(a)(4)' },
  exclusions: '(a)(8)',
  netOfPackaging: true,
} as const;
const POWDER_PACKAGES: Package[] = ['bag_25kg', 'bag_50lb', 'tote', 'tanker'];

export const SPECIFICATIONS: Record<SurveyedProduct, Specification> = {
  block: {
    ...CHEDDAR,
    grade: { oneOf: ['wisconsin_state_brand', 'a', 'aa'], paragraph: '(a)(5)(i)' },
    package: { oneOf: ['block_40lb'], implied: true, paragraph: '(a)(2)' },
    color: { is: { least: 6, most: 8 }, paragraph: '(a)(6)(i)' },
    excluded: { not_cheddar: '(a)(1)', for_aging: '(a)(3)(i)' },
  },
  barrel: {
    ...CHEDDAR,
    // Table grades A and AA rank above the manufacturing grade Extra.
    grade: { oneOf: ['wisconsin_state_brand', 'extra', 'a', 'aa'], paragraph: '(a)(5)(ii)' },
    package: { oneOf: ['barrel_500lb'], implied: true, paragraph: '(a)(2)' },
    moisturePct: { most: '37.7', paragraph: '(a)(3)(ii)' },
    color: { is: 'white', paragraph: '(a)(6)(ii)' },
    excluded: { not_cheddar: '(a)(1)' },
  },
  butter: {
    butterfatPct: { least: '80', paragraph: '(b)(1)' },
    grade: { oneOf: ['aa'], paragraph: '(b)(2)' },
    package: { oneOf: ['box_25kg', 'box_68lb'], paragraph: '(b)(3)' },
    exclusions: '(b)(4)',
    excluded: { unsalted: '(b)(4)' },
  },
  whey: {
    ageInDays: { least: 0, most: 180, paragraph: '(c)(2)' },
    grade: { oneOf: ['extra'], paragraph: '(c)(3)' },
    package: { oneOf: POWDER_PACKAGES, paragraph: '(c)(4)' },
    exclusions: '(c)(5)',
    excluded: { inedible: '(c)(1)', hygroscopic: '(c)(1)' },
  },
  nonfat_dry_milk: {
    ageInDays: { least: 0, most: 180, paragraph: '(d)(2)' },
    grade: { oneOf: ['extra', 'a'], paragraph: '(d)(3)' },
    package: { oneOf: POWDER_PACKAGES, paragraph: '(d)(4)' },
    exclusions: '(d)(5)',
    excluded: { fortified: '(d)(1)', high_heat: '(d)(5)', instant: '(d)(5)', buttermilk: '(d)(5)' },
  },
};
