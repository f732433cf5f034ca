import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { IntakeModule } from '../intake';
import { RevisionsModule } from '../revisions';
import { ChangeLog } from './change-log';
import { Comparisons } from './comparisons';
import { HistoryController } from './history.controller';
import { Search } from './search';
import { Verifier } from './verifier';

@Module({
  imports: [AccountsModule, IntakeModule, RevisionsModule],
  controllers: [HistoryController],
  providers: [ChangeLog, Comparisons, Search, Verifier],
  exports: [Comparisons, Verifier],
})
export class HistoryModule {}
