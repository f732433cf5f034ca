import { DOCUMENT_FORMATS, type DocumentFormat } from '@milkpool/documents';
import type { IsoDate } from '@milkpool/figures';
import { FIRST_MARGIN_YEAR, LAST_YEAR } from '@milkpool/margin';
import { ChoiceField, DateField, IdField, IntegerField, TextField } from '../http';

const YEARS = { min: FIRST_MARGIN_YEAR, max: LAST_YEAR };

export class MarginPricesQuery {
  @IntegerField({ ...YEARS, optional: true }) year?: number;
}

export class PremiumQuery {
  @DateField({ optional: true, description: 'Today by default.' }) asOf?: IsoDate;
}

export class PremiumsQuery extends PremiumQuery {
  @IntegerField({ ...YEARS, optional: true, description: 'By default, the latest with an enrollment.' }) year?: number;
}

export class PremiumParams {
  @IntegerField(YEARS) year!: number;
  @TextField() producerId!: string;
}

export class RemittanceQuery {
  @TextField({ optional: true }) handlerId?: string;
  @IdField({ optional: true, description: 'The latest by default.' }) revision?: number;
}

export class RemittanceFileQuery extends RemittanceQuery {
  @ChoiceField(DOCUMENT_FORMATS, { optional: true, description: 'pdf by default.' }) format?: DocumentFormat;
}
