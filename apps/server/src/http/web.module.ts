import { Module, type DynamicModule } from '@nestjs/common';
import { AppModule } from '../app.module';
import type { Runtime } from '../core';
import { ExportController } from './export.controller';

/** The application, and the routes that belong to no one area. */
@Module({ controllers: [ExportController] })
export class WebModule {
  static forRoot(runtime: Runtime): DynamicModule {
    return { module: WebModule, imports: [AppModule.forRoot(runtime)] };
  }
}
