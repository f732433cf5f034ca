import { Module, type OnModuleInit } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { IntakeModule, OrderSettings, TableCatalog } from '../intake';
import { PricesModule } from '../prices';
import { RegistryModule } from '../registry';
import { RevisionsModule } from '../revisions';
import { StatementsModule } from '../statements';
import { CreditInputs } from './credit-inputs';
import { CreditTerms } from './credit-terms';
import { Credits } from './credits';
import { CreditsController } from './credits.controller';
import { CreditDocuments } from './documents/credit-documents';
import { FundOutlooks } from './fund-outlooks';
import { FundStanding } from './inputs/fund-standing';
import { Geography } from './inputs/geography';
import { OtherMonths } from './inputs/other-months';
import {
  CREDIT_SETTINGS,
  creditCountiesTable,
  disallowancesTable,
  distancesTable,
  hurricaneCostsTable,
  springShipmentsTable,
} from './tables';

@Module({
  imports: [AccountsModule, IntakeModule, PricesModule, RegistryModule, RevisionsModule, StatementsModule],
  controllers: [CreditsController],
  providers: [CreditDocuments, CreditInputs, Credits, CreditTerms, FundOutlooks, FundStanding, Geography, OtherMonths],
  exports: [CreditInputs],
})
export class CreditsModule implements OnModuleInit {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly settings: OrderSettings,
  ) {}

  onModuleInit(): void {
    this.catalog.register(
      distancesTable,
      creditCountiesTable,
      disallowancesTable,
      springShipmentsTable,
      hurricaneCostsTable,
    );
    this.settings.register(...CREDIT_SETTINGS);
  }
}
