import type { Exact, IsoDate } from '@milkpool/figures';
import { BooleanField, DateField, DecimalField, MoneyField, NestedField, ReasonField, TextField } from '../http';

export class CloseBody {
  @TextField({
    optional: true,
    description: "A draft's digest. The close is refused unless it comes to the same figures.",
  })
  draft?: string;

  @BooleanField({ optional: true, description: "Do not close, but ask for a second person's approval." })
  request?: boolean;
}

export class LimitExceptionBody {
  @DateField({ optional: true, description: 'When written notice of the amount was mailed, § 1000.28(a).' })
  noticeOn?: IsoDate;

  @DateField({ optional: true, description: 'When the handler was told that it had withheld records, § 1000.28(b).' })
  recordsDemandedOn?: IsoDate;

  @DateField({ optional: true, description: 'When it made them all available.' })
  recordsProducedOn?: IsoDate;

  @BooleanField({ optional: true, description: 'Fraud or willful concealment, § 1000.28(c).' })
  fraud?: boolean;

  @DateField({ optional: true, description: 'When the handler petitioned, § 1000.28(d).' })
  petitionOn?: IsoDate;
}

export class ReviseBody extends CloseBody {
  @ReasonField()
  reason!: string;

  @NestedField(LimitExceptionBody, { optional: true })
  limitException?: LimitExceptionBody;
}

const SURVEY_PRICE = { optional: true, places: 4, description: 'Dollars per pound.' };

export class SurveyPricesBody {
  @DecimalField(SURVEY_PRICE)
  butter?: Exact;

  @DecimalField(SURVEY_PRICE)
  nonfatDryMilk?: Exact;

  @DecimalField(SURVEY_PRICE)
  cheese?: Exact;

  @DecimalField(SURVEY_PRICE)
  whey?: Exact;
}

export class WhatIfBody {
  @TextField({ optional: true, list: true })
  withoutHandlerIds?: string[];

  @NestedField(SurveyPricesBody, { optional: true, description: 'The survey prices behind the class prices.' })
  monthly?: SurveyPricesBody;

  @NestedField(SurveyPricesBody, { optional: true, description: 'The survey prices behind the advanced prices.' })
  twoWeek?: SurveyPricesBody;

  @MoneyField({ optional: true })
  fundAddition?: Exact;
}
