/** A month with no election, no change to a standard and no history. */
export const emptyRegulation = {
  filed: { elections: [] },
  qualification: { overrides: [], units: [], monthBefore: null, missedTouchBaseIds: [], statePooledPlantIds: [] },
};

/** A row of the elections table for plant R1. */
export const election = (option, more = {}) => ({
  source: { submissionId: 1, file: 'plant_elections.csv', row: 2 },
  reportId: 'R1',
  option,
  offsetElsewhereLb: null,
  grossPayments: null,
  otherFundPayments: null,
  otherOrderUniformPrice: null,
  supplyPlantValue: null,
  supplyPlantPayments: null,
  statePrice: null,
  ingredientOrder: null,
  ingredientClass1Price: null,
  ...more,
});
