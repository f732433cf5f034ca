import { TABLE_FORMATS, writeTable, type TableFormat } from '@milkpool/tables';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { Download } from './download';
import { BooleanField, CellsField, ChoiceField, NestedField, TextField } from './fields';
import { Permit } from './permission';

class ExportColumnBody {
  @TextField()
  header!: string;

  @BooleanField({ description: 'Cells that hold a figure become number cells. All others stay text.' })
  numeric!: boolean;
}

class ExportBody {
  @TextField({ description: 'Of the file, without its extension.' })
  name!: string;

  @ChoiceField(TABLE_FORMATS)
  format!: TableFormat;

  @NestedField(ExportColumnBody, { list: true })
  columns!: ExportColumnBody[];

  @CellsField({ mostRows: 200_000, mostCells: 2_000_000 })
  rows!: string[][];
}

@Controller('exports')
export class ExportController {
  /** Writes the rows that are sent as a CSV file or a workbook. It reads nothing from the books. */
  @Post()
  @HttpCode(200)
  @Permit('read')
  async write(@Body() { name, format, columns, rows }: ExportBody): Promise<Download> {
    const kinds = columns.map(({ header, numeric }) => ({ header, kind: numeric ? 'number' : 'text' }) as const);
    return new Download(`${name}.${format}`, await writeTable(format, { name, columns: kinds, rows }));
  }
}
