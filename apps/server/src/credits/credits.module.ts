import { Module, type OnModuleInit } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { IntakeModule, OrderSettings, TableCatalog } from '../intake';
import { PricesModule } from '../prices';
import { RegistryModule } from '../registry';
import { RevisionsModule } from '../revisions';
import { CreditInputs } from './credit-inputs';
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
  imports: [AccountsModule, IntakeModule, PricesModule, RegistryModule, RevisionsModule],
  providers: [CreditInputs, FundStanding, Geography, OtherMonths],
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
