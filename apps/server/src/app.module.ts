import { Module, type DynamicModule, type INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Logger } from 'nestjs-pino';
import type { Runtime } from './core';
import { CoreModule } from './core/core.module';
import { FEATURE_MODULES } from './feature-modules';
import { JobsModule } from './jobs/jobs.module';

@Module({ imports: FEATURE_MODULES })
export class AppModule {
  static forRoot(runtime: Runtime): DynamicModule {
    return { module: AppModule, imports: [CoreModule.forRoot(runtime), JobsModule.forRoot(runtime)] };
  }
}

/** A failure to start is thrown to the caller, who explains it; Nest would log it and abort. */
export const NEST_OPTIONS = { logger: false, abortOnError: false } as const;

/** The application without its web server. */
export async function createApp(runtime: Runtime): Promise<INestApplicationContext> {
  const app = await NestFactory.createApplicationContext(AppModule.forRoot(runtime), NEST_OPTIONS);
  app.useLogger(app.get(Logger));
  return app;
}
