import type { QualificationFacts, RegulationFiled } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import type { MonthInHand } from '../revisions';

export interface RegulationInput {
  filed: RegulationFiled;
  qualification: QualificationFacts;
}

@Injectable()
export class RegulationInputs {
  forMonth(_ctx: Context, _month: MonthInHand): Promise<RegulationInput> {
    return Promise.resolve({ filed: {}, qualification: {} });
  }
}
