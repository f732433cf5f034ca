import { Clock, SecretKey, Settings } from '@milkpool/runtime';
import { Module, type DynamicModule } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { LoggerModule } from 'nestjs-pino';
import { AuditChecks } from './audit/audit-checks';
import { AuditLog } from './audit/audit-log';
import { connect, dataSourceOptions } from './database/data-source';
import { Database } from './database/database';
import { migrate } from './database/migrate';
import { loggingOptions } from './logging';
import { Remembered } from './remembered';
import { Runtime } from './runtime';

@Module({})
export class CoreModule {
  static forRoot(runtime: Runtime): DynamicModule {
    const { settings, databaseUrl } = runtime;
    const providers = [
      { provide: Runtime, useValue: runtime },
      { provide: Settings, useValue: settings },
      { provide: Clock, useValue: new Clock(settings.today) },
      { provide: SecretKey, useValue: new SecretKey(settings) },
      AuditChecks,
      AuditLog,
      Database,
      Remembered,
    ];
    const typeOrm = TypeOrmModule.forRootAsync({
      useFactory: () => ({ ...dataSourceOptions(databaseUrl), toRetry: () => false }),
      dataSourceFactory: () => connect(databaseUrl, migrate),
    });
    return {
      module: CoreModule,
      global: true,
      imports: [LoggerModule.forRoot(loggingOptions(runtime)), typeOrm],
      providers,
      exports: providers,
    };
  }
}
