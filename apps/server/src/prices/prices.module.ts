import { Module } from '@nestjs/common';
import { IntakeModule } from '../intake';
import { RevisionsModule } from '../revisions';
import { ClosedPrices } from './closed-prices';
import { Counties } from './counties';
import { PriceSheets } from './price-sheet';
import { PriceTables } from './price-tables';
import { PricesController } from './prices.controller';
import { Prices } from './prices';

@Module({
  imports: [IntakeModule, RevisionsModule],
  controllers: [PricesController],
  providers: [Prices, PriceTables, PriceSheets, ClosedPrices, Counties],
  exports: [Prices],
})
export class PricesModule {}
