import { Module, type OnModuleInit } from '@nestjs/common';
import { IntakeModule, TableCatalog } from '../intake';
import { RegistryModule } from '../registry';
import { RevisionsModule } from '../revisions';
import { StatementsModule } from '../statements';
import { Class1Estimates } from './class1-estimates';
import { Depooling } from './depooling';
import { RegulationDocuments } from './documents/regulation-documents';
import { PartiallyRegulated } from './partially-regulated';
import { PoolingHistory } from './pooling-history';
import { Qualifications } from './qualifications';
import { RegulationInputs } from './regulation-inputs';
import { RegulationController } from './regulation.controller';
import { electionsTable, overridesTable, unitsTable } from './tables';

@Module({
  imports: [IntakeModule, RegistryModule, RevisionsModule, StatementsModule],
  controllers: [RegulationController],
  providers: [
    Class1Estimates,
    Depooling,
    PartiallyRegulated,
    PoolingHistory,
    Qualifications,
    RegulationDocuments,
    RegulationInputs,
  ],
  exports: [RegulationInputs],
})
export class RegulationModule implements OnModuleInit {
  constructor(private readonly catalog: TableCatalog) {}

  onModuleInit(): void {
    this.catalog.register(electionsTable, overridesTable, unitsTable);
  }
}
