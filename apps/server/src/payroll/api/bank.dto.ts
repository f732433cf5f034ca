import type { IsoDate } from '@milkpool/figures';
import { ApiProperty } from '@nestjs/swagger';
import { Allow } from 'class-validator';
import { BooleanField, ChoiceField, DateField, OrderParams, TextField } from '../../http';
import { ACCOUNT_TYPES, type AccountEntry } from '../bank/account-entry';

export class PayerQuery {
  @TextField({ optional: true, description: 'The handler that pays. Without it, the market administrator.' })
  handlerId?: string;
}

export class BankOriginBody {
  @TextField({ description: 'The payer’s name.' })
  name!: string;

  @TextField({ description: 'The 9 or 10 characters that the bank assigned.' })
  companyId!: string;

  @TextField()
  bankName!: string;

  @TextField()
  routingNumber!: string;

  @TextField({ optional: true, description: 'Where the bank asks for another origin than the company identifier.' })
  immediateOrigin?: string;
}

export class BankPayeeBody {
  @TextField({ optional: true })
  producerId?: string;

  @TextField({ optional: true, description: 'In place of a producer: a cooperative, or a handler that a fund pays.' })
  payeeHandlerId?: string;
}

export class BankAccountBody extends BankPayeeBody {
  @TextField()
  routingNumber!: string;

  @TextField({ description: 'It is stored encrypted, and never shown again.' })
  accountNumber!: string;

  @ChoiceField(ACCOUNT_TYPES, { optional: true, description: 'Checking by default.' })
  accountType: AccountEntry['accountType'] = 'checking';

  @BooleanField({ optional: true, description: 'A person’s account, not a business’s.' })
  personal: boolean = false;
}

export class BankAccountsFileBody {
  @ApiProperty({ type: 'string', format: 'binary' }) @Allow() file?: unknown;
}

export class PayoutDayParams extends OrderParams {
  @DateField({ description: 'The day for which the payouts are recorded.' })
  date!: IsoDate;
}

export class BankFileBody {
  @DateField({ optional: true, description: 'When the payees get the money. By default, when it is due.' })
  effectiveOn?: IsoDate;

  @BooleanField({ optional: true, description: 'Include what earlier files held.' })
  again?: boolean;
}
