import type { CreditsCarried, CreditsFiled, Distance, MonthInput, OrderRules } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import type { MonthInHand } from '../revisions';

export interface CreditsInput {
  filed: CreditsFiled;
  carried: CreditsCarried;
  /** Only those that the month needs. */
  distances: Distance[];
  /** Counties whose differentials the credits need, beyond those of the month's plants. */
  countyFips: string[];
  /** The order's rules, with any temporary Class I increase as staff have reduced it. */
  rules: OrderRules;
}

@Injectable()
export class CreditInputs {
  forMonth(_ctx: Context, _month: MonthInHand, rules: OrderRules): Promise<CreditsInput> {
    return Promise.resolve({ filed: {}, carried: {}, distances: [], countyFips: [], rules });
  }

  /** Called in a close's transaction, before its obligations are posted. */
  openFunds(_ctx: Context, _input: MonthInput): Promise<void> {
    return Promise.resolve();
  }
}
