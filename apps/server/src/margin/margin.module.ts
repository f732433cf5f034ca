import { Module } from '@nestjs/common';
import { IntakeModule } from '../intake';
import { InterestRatesModule } from '../interest/interest-rates.module';
import { RegistryModule } from '../registry';
import { RevisionsModule } from '../revisions';
import { InstalmentsModule } from './instalments';
import { MarginHistory } from './margin-history.service';
import { MarginStatements } from './margin-statements.service';
import { MarginController } from './margin.controller';
import { Premiums } from './premiums.service';
import { Remittances } from './remittances.service';

@Module({
  imports: [InstalmentsModule, IntakeModule, InterestRatesModule, RegistryModule, RevisionsModule],
  controllers: [MarginController],
  providers: [MarginHistory, MarginStatements, Premiums, Remittances],
  exports: [MarginStatements, Remittances],
})
export class MarginModule {}
