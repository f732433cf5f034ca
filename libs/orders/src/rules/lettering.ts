import type { OrderCitations } from './order-rules';

// The orders letter §§ .60 and .61 in one of three ways. An order's record names its way and any exceptions.

const PAYMENTS = {
  producerValue: '.71(b)',
  finalPayment: '.73(a)(2)',
  cooperativePlantMilk: '.73(b)(3)',
  cooperativeFarmMilk: '.73(b)(4)',
  producerStatement: '.73(e)',
  adminAssessment: '1000.85',
  marketingService: '1000.86',
};

/** A component order with no somatic cell adjustment. */
export const COMPONENT_LETTERING: OrderCitations = {
  classValue: { 1: '.60(a)', 2: '.60(b)', 3: '.60(c)', 4: '.60(d)' },
  somaticCells: null,
  overage: '.60(e)',
  inventory: '.60(f)',
  otherSource: '.60(g)',
  unregulated: '.60(h)',
  reconstitutionCredit: '.60(i)',
  pool: {
    handlerValue: '.61(a)',
    components: '.61(b)',
    location: '.61(c)',
    fundAddition: '.61(d)',
    divide: '.61(e)',
    reserve: '.61(f)',
    uniformButterfat: null,
    uniformPrice: '.62(g)',
  },
  ...PAYMENTS,
};

/** The somatic cell paragraph moves each later one along by a letter. */
export const SOMATIC_CELL_LETTERING: OrderCitations = {
  ...COMPONENT_LETTERING,
  somaticCells: '.60(e)',
  overage: '.60(f)',
  inventory: '.60(g)',
  otherSource: '.60(h)',
  unregulated: '.60(i)',
  reconstitutionCredit: '.60(j)',
  pool: { ...COMPONENT_LETTERING.pool, uniformPrice: '.62(h)' },
};

export const SKIM_FAT_LETTERING: OrderCitations = {
  classValue: { 1: '.60(a)', 2: '.60(a)', 3: '.60(a)', 4: '.60(a)' },
  somaticCells: null,
  overage: '.60(b)',
  inventory: '.60(c)',
  otherSource: '.60(d)',
  unregulated: '.60(e)',
  reconstitutionCredit: '.60(f)',
  pool: {
    handlerValue: '.61(b)(1)',
    location: '.61(b)(2)',
    fundAddition: '.61(b)(3)',
    components: '.61(b)(4)',
    divide: '.61(b)(5)',
    reserve: '.61(b)(6)',
    uniformButterfat: '.61(a)',
    uniformPrice: '.61(c)',
  },
  ...PAYMENTS,
};

/** Some orders give § .73 a paragraph of its own for a cooperative that is a handler. */
export const COOPERATIVE_HANDLER_LETTERING = {
  cooperativePlantMilk: '.73(c)(2)',
  cooperativeFarmMilk: '.73(b), (c)(3)',
  producerStatement: '.73(f)',
};

/** `.60(g)` in part 1126 is `§ 1126.60(g)`; `1000.85` is the same in every order. */
export function citeIn(part: number, paragraph: string): string {
  return `§ ${paragraph.startsWith('.') ? part : ''}${paragraph}`;
}

/** Every paragraph of a lettering, written in full. */
export function citationsIn<Paragraphs extends object>(part: number, paragraphs: Paragraphs): Paragraphs {
  const entries = Object.entries(paragraphs).map(([name, paragraph]: [string, string | object | null]) => [
    name,
    typeof paragraph === 'string' ? citeIn(part, paragraph) : paragraph && citationsIn(part, paragraph),
  ]);
  return Object.fromEntries(entries) as Paragraphs;
}
