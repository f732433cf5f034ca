import { Module } from '@nestjs/common';
import { RegulationInputs } from './regulation-inputs';

@Module({ providers: [RegulationInputs], exports: [RegulationInputs] })
export class RegulationModule {}
