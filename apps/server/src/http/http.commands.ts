import type { Command } from 'commander';
import { examples, runService } from '../cli';
import { serve, withServeOptions, type ServeOptions } from './serve';

export function register(program: Command): void {
  withServeOptions(program.command('serve'))
    .description('Serve the web application, and the API under /api.')
    .addHelpText('after', examples('milkpool serve --port 3000', 'milkpool serve --host 0.0.0.0 --proxies 1'))
    .action((options: ServeOptions, command: Command) =>
      runService(command, 'server', (runtime) => serve(runtime, options)),
    );
}
