import type { Month } from '@milkpool/figures';
import { ApiProperty } from '@nestjs/swagger';
import { Allow } from 'class-validator';
import { MonthField, ReasonField, TextField } from '../http';

export class PriceMonthParams {
  @MonthField() month!: Month;
}

export class PriceSheetQuery {
  @TextField({
    optional: true,
    max: 5,
    description: 'A FIPS code: the Class I price there, in place of the base counties.',
  })
  county?: string;
}

export class CountiesQuery {
  @TextField({ optional: true, max: 60, description: 'The start of a FIPS code, a state, or part of a name.' })
  search?: string;
}

export class PriceFileBody {
  @ApiProperty({ type: 'string', format: 'binary' }) @Allow() file?: unknown;
}

export class CountyTableBody extends PriceFileBody {
  @MonthField({ description: 'The first month in which the table is in force.' }) fromMonth!: Month;
  @ReasonField({ optional: true }) reason?: string;
}
