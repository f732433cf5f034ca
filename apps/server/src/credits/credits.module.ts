import { Module } from '@nestjs/common';
import { CreditInputs } from './credit-inputs';

@Module({ providers: [CreditInputs], exports: [CreditInputs] })
export class CreditsModule {}
