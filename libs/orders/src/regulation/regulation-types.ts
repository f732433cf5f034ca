/** What was filed for partially regulated plants. */
export type RegulationFiled = Record<string, never>;

/** What the qualification tests need beyond the month's own rows. It changes no figure. */
export type QualificationFacts = Record<string, never>;

export type PartiallyRegulatedResult = Record<string, never>;
