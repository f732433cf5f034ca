import { Refusal } from '@milkpool/figures';
import { fileOfBytes, type TableFile } from '@milkpool/tables';
import { Body, Controller, Get, HttpCode, Param, Post, Query, UploadedFile, UseInterceptors } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiConsumes } from '@nestjs/swagger';
import { assertOrder, Database, type Actor } from '../core';
import { CurrentActor, OrderMonthParams, Permit } from '../http';
import type { ImportResult } from '../intake';
import { Counties, type CountyPrice } from './counties';
import { orderSheet, type OrderSheet } from './order-sheet';
import { PriceSheets, type PriceHistoryRow, type PriceSheet } from './price-sheet';
import { CountiesQuery, CountyTableBody, PriceFileBody, PriceMonthParams, PriceSheetQuery } from './prices.dto';
import { surveySalesFile, type SurveyOfFile } from './sales-file';

const ONE_FILE = FileInterceptor('file', { defParamCharset: 'utf8', limits: { fileSize: 20_000_000, files: 1 } });

interface Upload {
  originalname: string;
  buffer: Buffer;
}

function uploaded(file: Upload | undefined): TableFile {
  if (!file) throw new Refusal('No file was sent. Choose one, and send it in the field "file".');
  return fileOfBytes(file.originalname, file.buffer);
}

@Controller()
export class PricesController {
  constructor(
    private readonly database: Database,
    private readonly sheets: PriceSheets,
    private readonly counties: Counties,
  ) {}

  /** Class and component prices of every month, oldest first. */
  @Get('prices')
  @Permit('read')
  history(@CurrentActor() actor: Actor): Promise<PriceHistoryRow[]> {
    return this.database.read(actor, (ctx) => this.sheets.history(ctx));
  }

  /** A month's prices, with the survey and the steps behind them. */
  @Get('prices/:month')
  @Permit('read')
  sheet(
    @CurrentActor() actor: Actor,
    @Param() { month }: PriceMonthParams,
    @Query() query: PriceSheetQuery,
  ): Promise<PriceSheet> {
    return this.database.read(actor, (ctx) => this.sheets.sheet(ctx, month, query));
  }

  /** Each county's differential and Class I price in a month. */
  @Get('prices/:month/counties')
  @Permit('read')
  countyPrices(
    @CurrentActor() actor: Actor,
    @Param() { month }: PriceMonthParams,
    @Query() { search }: CountiesQuery,
  ): Promise<CountyPrice[]> {
    return this.database.read(actor, (ctx) => this.counties.search(ctx, month, search));
  }

  /** Imports the county table of § 1000.52 from CSV, a workbook or text copied from eCFR. */
  @Post('county-table')
  @Permit('operate')
  @ApiConsumes('multipart/form-data')
  @UseInterceptors(ONE_FILE)
  importCounties(
    @CurrentActor() actor: Actor,
    @Body() { fromMonth, reason }: CountyTableBody,
    @UploadedFile() file?: Upload,
  ): Promise<ImportResult> {
    return this.database.write(actor, (ctx) =>
      this.counties.import(ctx, uploaded(file), fromMonth, { origin: 'upload', reason }),
    );
  }

  /** Weekly prices from a file of individual sales, under § 1170.8. Nothing is stored. */
  @Post('price-survey')
  @HttpCode(200)
  @Permit('read')
  @ApiConsumes('multipart/form-data')
  @UseInterceptors(ONE_FILE)
  survey(@Body() _body: PriceFileBody, @UploadedFile() file?: Upload): Promise<SurveyOfFile> {
    return surveySalesFile(uploaded(file));
  }

  /** An order's rules and deadlines for a month's milk. */
  @Get('orders/:order/rules/:month')
  @Permit('read')
  rules(@CurrentActor() actor: Actor, @Param() { order, month }: OrderMonthParams): OrderSheet {
    assertOrder(actor, order);
    return orderSheet(order, month);
  }
}
