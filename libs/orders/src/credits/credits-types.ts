/** What was filed for the month's credits. */
export type CreditsFiled = Record<string, never>;

/** What earlier months and revisions hand on to the credits. */
export type CreditsCarried = Record<string, never>;

export type CreditsResult = Record<string, never>;
