import { Module } from '@nestjs/common';
import { IntakeModule } from '../intake';
import { RegistryModule } from '../registry';
import { AccountStatements } from './account-statements.service';
import { Accounts } from './accounts.service';
import { AccountsController } from './api/accounts.controller';
import { PaymentsController } from './api/payments.controller';
import { UnclaimedMoneyController } from './api/unclaimed-money.controller';
import { Funds } from './funds.service';
import { HandlerNames } from './handler-names.service';
import { LateCharges } from './late-charges.service';
import { LedgerChecks } from './ledger-checks.service';
import { LedgerReports } from './ledger-reports.service';
import { Ledger } from './ledger/ledger.service';
import { OtherDebts } from './other-debts.service';
import { PaymentsTable } from './payments-table.service';
import { Payments } from './payments.service';
import { Payouts } from './payouts.service';
import { Postings } from './postings.service';
import { UnclaimedMoney } from './unclaimed-money.service';

const SHARED = [Accounts, AccountStatements, Funds, LedgerChecks, OtherDebts, Payments, Payouts, Postings];

@Module({
  imports: [IntakeModule, RegistryModule],
  controllers: [AccountsController, PaymentsController, UnclaimedMoneyController],
  providers: [...SHARED, HandlerNames, LateCharges, Ledger, LedgerReports, PaymentsTable, UnclaimedMoney],
  exports: SHARED,
})
export class AccountsModule {}
