import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { IntakeModule } from '../intake';
import { RegistryModule } from '../registry';
import { DebtBook } from './debt-book.service';
import { DebtFiling } from './debt-filing.service';
import { DebtPostings } from './debt-postings.service';
import { DebtsController } from './debts.controller';
import { Debts } from './debts.service';
import { InterestRatesModule } from './interest-rates.module';

@Module({
  imports: [AccountsModule, IntakeModule, InterestRatesModule, RegistryModule],
  controllers: [DebtsController],
  providers: [DebtBook, DebtFiling, DebtPostings, Debts],
})
export class InterestModule {}
