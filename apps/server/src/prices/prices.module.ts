import { Module } from '@nestjs/common';
import { IntakeModule } from '../intake';
import { Counties } from './counties';
import { PriceSheets } from './price-sheet';
import { PriceTables } from './price-tables';
import { PricesController } from './prices.controller';
import { Prices } from './prices';

@Module({
  imports: [IntakeModule],
  controllers: [PricesController],
  providers: [Prices, PriceTables, PriceSheets, Counties],
  exports: [Prices],
})
export class PricesModule {}
