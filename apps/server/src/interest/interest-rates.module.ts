import { Module, type OnModuleInit } from '@nestjs/common';
import { IntakeModule, TableCatalog } from '../intake';
import { InterestRates } from './interest-rates.service';
import { interestRatesTable } from './tables';

/** The rates alone, for the margin programs, which keep no ledger. */
@Module({ imports: [IntakeModule], providers: [InterestRates], exports: [InterestRates] })
export class InterestRatesModule implements OnModuleInit {
  constructor(private readonly catalog: TableCatalog) {}

  onModuleInit(): void {
    this.catalog.register(interestRatesTable);
  }
}
