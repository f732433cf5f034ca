import type { AddressInfo } from 'node:net';
import { Refusal } from '@milkpool/figures';
import { errorCode, errorMessage } from '@milkpool/runtime';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { InvalidArgumentError, type Command } from 'commander';
import { SetUp } from '../access/set-up';
import { note, parseCount, print } from '../cli';
import type { Runtime } from '../core';
import { createServer, type ServerOptions } from './server';

export interface ServeOptions extends ServerOptions {
  port: number;
  host: string;
}

function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Write a port, 0 to 65535.');
  return Number(text);
}

export function withServeOptions(command: Command): Command {
  return command
    .option('--port <number>', 'port to listen on; 0 takes any free one', parsePort, 3000)
    .option('--host <address>', 'address to listen on', '127.0.0.1')
    .option('--proxies <count>', 'reverse proxies in front, whose X-Forwarded headers are believed', parseCount);
}

/** Listens, and prints where. */
export async function serve(runtime: Runtime, { port, host, proxies }: ServeOptions): Promise<NestExpressApplication> {
  if (host.trim() === '') throw new Refusal('--host cannot be empty.');
  const app = await createServer(runtime, { proxies });
  try {
    await app.listen(port, host);
  } catch (error) {
    await app.close();
    const cause = errorCode(error) === 'EADDRINUSE' ? 'the port is in use' : errorMessage(error);
    throw new Refusal(`Cannot listen on ${host}, port ${port}: ${cause}. Choose another with --port or --host.`);
  }

  const bound = app.getHttpServer().address() as AddressInfo;
  const setUp = app.get(SetUp);
  const needsSetUp = await setUp.isNeeded();
  print(
    `milkpool is serving at http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
  );
  if (needsSetUp) print(`There is no user yet. Open that address and enter this set-up code: ${setUp.code}`);
  if (!/^(127\.|::1$)/.test(bound.address) && !proxies) {
    note('This is plain HTTP. Before others use it, put an HTTPS proxy in front and add --proxies 1.');
  }
  return app;
}
