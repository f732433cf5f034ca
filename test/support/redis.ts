import { freePort } from '@milkpool/runtime';
import { startProgram } from './command';

/** A real redis-server on loopback, which keeps nothing on disk. */
export async function startRedis() {
  const port = String(await freePort());
  const server = startProgram('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', '']);
  await server.waitFor(/Ready to accept connections/);
  const command = async (...words: string[]) => (await startProgram('redis-cli', ['-p', port, ...words]).ended).stdout;
  return { url: `redis://127.0.0.1:${port}`, command, stop: server.stop };
}
