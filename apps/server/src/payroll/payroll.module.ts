import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { IntakeModule } from '../intake';
import { PricesModule } from '../prices';
import { RegistryModule } from '../registry';
import { RevisionsModule } from '../revisions';
import { StatementsModule } from '../statements';
import { BankAccountsController } from './api/bank-accounts.controller';
import { BankFilesController } from './api/bank-files.controller';
import { PayrollController } from './api/payroll.controller';
import { BankAccounts } from './bank/bank-accounts';
import { BankFiles } from './bank/bank-files';
import { RemittanceLists } from './bank/remittance-lists';
import { PayrollSections } from './documents/payroll-sections';
import { RunDocuments } from './documents/run-documents';
import { PayrollChecks } from './payroll-checks';
import { FinalInputs } from './runs/final-inputs';
import { PartialInputs } from './runs/partial-inputs';
import { PayRuns } from './runs/pay-runs';
import { Payrolls } from './runs/payrolls';
import { PayrollTables } from './tables/payroll-tables';

@Module({
  imports: [AccountsModule, IntakeModule, PricesModule, RegistryModule, RevisionsModule, StatementsModule],
  controllers: [BankAccountsController, BankFilesController, PayrollController],
  providers: [
    BankAccounts,
    BankFiles,
    FinalInputs,
    PartialInputs,
    PayrollChecks,
    Payrolls,
    PayrollSections,
    PayrollTables,
    PayRuns,
    RemittanceLists,
    RunDocuments,
  ],
})
export class PayrollModule {}
