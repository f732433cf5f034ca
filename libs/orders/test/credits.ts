const emptyFund = { balance: '0.00', finalClaimants: null };

/** A month in which no credit is claimed, and no fund is assessed. */
export const emptyCredits = {
  filed: { counties: [], disallowances: [], springShipments: [], hurricaneCosts: [] },
  carried: {
    funds: { delivery: emptyFund, transportation: emptyFund },
    mileage: { rate: '0.00800', steps: [] },
    unclaimedHauls: [],
    springShipments: [],
    lateSubmissionIds: [],
    hurricanePayments: [],
  },
  settings: { delivery_credit_rate: '0.00', transportation_credit_rate: '0.00' },
};
