/** A month with no partially regulated plant and no history. */
export const emptyRegulation = { filed: {}, qualification: {} };
