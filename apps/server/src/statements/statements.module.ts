import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { IntakeModule } from '../intake';
import { MarginModule } from '../margin/margin.module';
import { PricesModule } from '../prices';
import { RevisionsModule } from '../revisions';
import { DocumentCatalog } from './document-catalog';
import { Announcements } from './kinds/announcements';
import { CooperativeStatements } from './kinds/cooperative-statements';
import { HandlerStatements } from './kinds/handler-statements';
import { MarginDocuments } from './kinds/margin-documents';
import { ProducerStatements } from './kinds/producer-statements';
import { MonthAccess } from './month-access';
import { ProducerFiles } from './producer-files.service';
import { RecentTerms } from './recent-terms';
import { StatementsController } from './statements.controller';
import { Statements } from './statements.service';

const SHARED = [DocumentCatalog, MonthAccess, Statements];

@Module({
  imports: [AccountsModule, IntakeModule, MarginModule, PricesModule, RevisionsModule],
  controllers: [StatementsController],
  providers: [
    ...SHARED,
    Announcements,
    CooperativeStatements,
    HandlerStatements,
    MarginDocuments,
    ProducerFiles,
    ProducerStatements,
    RecentTerms,
  ],
  exports: SHARED,
})
export class StatementsModule {
  constructor(
    catalog: DocumentCatalog,
    announcements: Announcements,
    handlers: HandlerStatements,
    producers: ProducerStatements,
    cooperatives: CooperativeStatements,
    margin: MarginDocuments,
  ) {
    // Here, not in onModuleInit, so that these are listed before the kinds that other areas add.
    for (const { kinds } of [announcements, handlers, producers, cooperatives, margin]) {
      for (const kind of kinds) catalog.addKind(kind);
    }
    catalog.addProducerSection((stored, checks) => margin.producerSection(stored, checks));
  }
}
