import type { Type } from '@nestjs/common';
import { AccessModule } from './access/access.module';
import { AccountsModule } from './accounts/accounts.module';
import { CalculatorsModule } from './calculators/calculators.module';
import { CloseModule } from './close/close.module';
import { CreditsModule } from './credits/credits.module';
import { HistoryModule } from './history/history.module';
import { IntakeModule } from './intake/intake.module';
import { InterestModule } from './interest/interest.module';
import { MarginModule } from './margin/margin.module';
import { OperationsModule } from './operations/operations.module';
import { PayrollModule } from './payroll/payroll.module';
import { PricesModule } from './prices/prices.module';
import { RegistryModule } from './registry/registry.module';
import { RegulationModule } from './regulation/regulation.module';
import { RevisionsModule } from './revisions';
import { StatementsModule } from './statements/statements.module';

/** One module per thing that a user does. */
export const FEATURE_MODULES: Type[] = [
  AccessModule,
  AccountsModule,
  CalculatorsModule,
  CloseModule,
  CreditsModule,
  HistoryModule,
  IntakeModule,
  InterestModule,
  MarginModule,
  OperationsModule,
  PayrollModule,
  PricesModule,
  RegistryModule,
  RegulationModule,
  RevisionsModule,
  StatementsModule,
];
