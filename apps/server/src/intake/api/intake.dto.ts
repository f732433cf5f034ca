import type { Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { TABLE_FORMATS, type TableFormat } from '@milkpool/tables';
import { ApiProperty } from '@nestjs/swagger';
import { Allow } from 'class-validator';
import {
  ChoiceField,
  IdField,
  IdParams,
  IntegerField,
  MonthField,
  ObjectField,
  OrderField,
  PageQuery,
  ReasonBody,
  ReasonField,
  TextField,
} from '../../http';
import type { FilingMode } from '../imports/import-run';

export class TableParams {
  @TextField() table!: string;
}

export class ColumnNameQuery {
  @TextField() handlerId!: string;
  @TextField() table!: string;
  @TextField() heading!: string;
}

export class TemplateQuery {
  @ChoiceField(TABLE_FORMATS, { optional: true, description: 'xlsx by default.' }) format?: TableFormat;
}

export class TableMonthsQuery {
  @OrderField({ optional: true }) order?: OrderNumber;
}

export class TableRowsQuery extends PageQuery {
  @OrderField({ optional: true }) order?: OrderNumber;
  @MonthField({ optional: true, description: 'In a dated table such as the registry, gives the rows then in force.' })
  month?: Month;
  @TextField({ optional: true }) handlerId?: string;
  @TextField({ optional: true }) reportId?: string;
  @TextField({ optional: true }) plantId?: string;
  @TextField({ optional: true }) producerId?: string;
  @TextField({ optional: true, description: 'Part of any value; in deliveries, of an identifier.' }) search?: string;
  @TextField({ optional: true, description: 'A column. Deliveries always come by producer.' }) sort?: string;
  @ChoiceField(['asc', 'desc'], { optional: true }) direction?: 'asc' | 'desc';
}

export class TableRowsBody {
  @ObjectField({ list: true, description: 'Each row as text by column name, as a file would hold it.' })
  rows!: Record<string, unknown>[];
  @ChoiceField(['add', 'replace'], { description: 'Add to what is there, or replace it as a later file would.' })
  mode!: FilingMode;
  @ReasonField({ optional: true }) reason?: string;
}

export class UploadBody {
  @ApiProperty({ type: 'string', format: 'binary', isArray: true }) @Allow() files?: unknown;
  @TextField({ optional: true, description: 'By default, a file is known by its name or its header.' }) table?: string;
  @ReasonField({ optional: true }) reason?: string;
  @TextField({ optional: true, description: "Uses and remembers this handler's column names." }) handlerId?: string;
  @TextField({ optional: true, list: true, description: 'What a heading means: `Tank Wt=pounds`.' }) map?: string[];
  @TextField({ optional: true, list: true, description: 'A value for a column that the files lack: `order=126`.' })
  set?: string[];
}

export class SubmissionsQuery extends PageQuery {
  @OrderField({ optional: true }) order?: OrderNumber;
  @MonthField({ optional: true }) month?: Month;
  @TextField({ optional: true }) table?: string;
  @TextField({ optional: true, description: "Part of a file's name, a sender or a reason." }) search?: string;
}

export class FileLinesQuery {
  @IdField({ optional: true, description: 'The first row, counted as a spreadsheet does.' }) from?: number;
  @IntegerField({ optional: true, min: 1, max: 1000, description: '50 by default.' }) limit?: number;
}

export class SourceRowParams extends IdParams {
  @IdField() row!: number;
}

export class RowCorrectionBody extends ReasonBody {
  @ObjectField({ description: 'The values that change, as text by column name. Empty text clears one.' })
  values!: Record<string, unknown>;
}
