import { Module, type OnModuleInit } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { CreditsModule } from '../credits/credits.module';
import { IntakeModule, OrderSettings, TableCatalog } from '../intake';
import { InstalmentsModule } from '../margin/instalments';
import { PricesModule } from '../prices';
import { RegistryModule } from '../registry';
import { RegulationModule } from '../regulation/regulation.module';
import { RevisionsModule } from '../revisions';
import { Approvals } from './approvals';
import { BookSettler } from './book-settler';
import { CloseJobs } from './close-jobs';
import { CloseController } from './close.controller';
import { Closing } from './closing';
import { Drafts } from './drafts';
import { FiledRows } from './filed-rows';
import { MonthInputs } from './month-inputs';
import { MonthStatuses } from './month-status';
import { Standing } from './standing';
import { exclusionsTable, nonpoolUtilizationTable, otherOrderClassesTable, SECOND_APPROVAL } from './tables';

@Module({
  imports: [
    AccountsModule,
    CreditsModule,
    InstalmentsModule,
    IntakeModule,
    PricesModule,
    RegistryModule,
    RegulationModule,
    RevisionsModule,
  ],
  controllers: [CloseController],
  providers: [Approvals, BookSettler, CloseJobs, Closing, Drafts, FiledRows, MonthInputs, MonthStatuses, Standing],
  exports: [BookSettler, Closing],
})
export class CloseModule implements OnModuleInit {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly settings: OrderSettings,
  ) {}

  onModuleInit(): void {
    this.catalog.register(exclusionsTable, nonpoolUtilizationTable, otherOrderClassesTable);
    this.settings.register(SECOND_APPROVAL);
  }
}
