/** A month in which no credit is claimed. */
export const emptyCredits = { filed: {}, carried: {}, settings: {} };
