import { Refusal } from '@milkpool/figures';
import { fileOfBytes } from '@milkpool/tables';
import { Body, Controller, Get, Param, Post, Put, Query, UploadedFile, UseInterceptors } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiConsumes } from '@nestjs/swagger';
import { Database, type Actor, type Context } from '../../core';
import { CurrentActor, OrderParams, Permit } from '../../http';
import { readAccounts } from '../bank/account-entry';
import { BankAccounts, payeeOf, type BankDetails } from '../bank/bank-accounts';
import { payerKey, type Payer } from '../bank/payer';
import { BankAccountBody, BankAccountsFileBody, BankOriginBody, BankPayeeBody, PayerQuery } from './bank.dto';

/** In memory: this file must not reach the disk. */
const ACCOUNTS_FILE = FileInterceptor('file', { defParamCharset: 'utf8', limits: { fileSize: 5_000_000, files: 1 } });

@Controller('orders/:order/bank')
export class BankAccountsController {
  constructor(
    private readonly database: Database,
    private readonly accounts: BankAccounts,
  ) {}

  /** A payer's bank, and its payees' accounts with their numbers masked. */
  @Get()
  @Permit('read')
  details(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() query: PayerQuery,
  ): Promise<BankDetails> {
    return this.database.read(actor, (ctx) => this.accounts.details(ctx, { order, ...query }));
  }

  /** Sets the bank that a payer sends its files to. */
  @Put('origin')
  @Permit('file')
  setOrigin(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() query: PayerQuery,
    @Body() body: BankOriginBody,
  ): Promise<BankDetails> {
    return this.change(actor, { order, ...query }, (ctx, payer) => this.accounts.setOrigin(ctx, payer, body));
  }

  /** Stores a payee's account, in place of any that it had. */
  @Post('accounts')
  @Permit('file')
  store(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() query: PayerQuery,
    @Body() body: BankAccountBody,
  ): Promise<BankDetails> {
    return this.change(actor, { order, ...query }, (ctx, payer) => this.accounts.store(ctx, payer, [body]));
  }

  /** Stores the accounts in a file, all or nothing. The file is not kept. */
  @Post('accounts/import')
  @Permit('file')
  @ApiConsumes('multipart/form-data')
  @UseInterceptors(ACCOUNTS_FILE)
  import(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() query: PayerQuery,
    @Body() _body: BankAccountsFileBody,
    @UploadedFile() file?: Express.Multer.File,
  ): Promise<BankDetails> {
    return this.change(actor, { order, ...query }, async (ctx, payer) => {
      payerKey(ctx, payer);
      if (!file) throw new Refusal('Send the accounts as a file, in the field "file".');
      return this.accounts.store(ctx, payer, await readAccounts(fileOfBytes(file.originalname, file.buffer)));
    });
  }

  /** Removes a payee's account. */
  @Post('accounts/remove')
  @Permit('file')
  remove(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() query: PayerQuery,
    @Body() body: BankPayeeBody,
  ): Promise<BankDetails> {
    return this.change(actor, { order, ...query }, (ctx, payer) => this.accounts.remove(ctx, payer, payeeOf(body)));
  }

  private change(
    actor: Actor,
    payer: Payer,
    work: (ctx: Context, payer: Payer) => Promise<unknown>,
  ): Promise<BankDetails> {
    return this.database.write(actor, async (ctx) => {
      await work(ctx, payer);
      return this.accounts.details(ctx, payer);
    });
  }
}
