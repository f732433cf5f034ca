import { Module } from '@nestjs/common';
import { BackupController } from './backup.controller';
import { HealthController } from './health.controller';

@Module({ controllers: [HealthController, BackupController] })
export class OperationsModule {}
