import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { atEnd, until } from '../support';

const WRITE = /(?:INSERT INTO|COPY|UPDATE) "?(\w+)|COMMIT(?! DROP)/;

/**
 * Stands between a process and a real Postgres, and can hold a change to the books at its nth write. That puts a kill
 * or a restart at an exact point in a transaction, where a timer would land anywhere.
 */
export async function startRelay(databaseUrl: string) {
  const target = new URL(databaseUrl);
  /** The table of each write under the lock on the books, and then `COMMIT`. */
  const writes: string[] = [];
  const sockets: Socket[] = [];
  let holdAt = 0;
  let resume: (() => void) | undefined;

  const server = createServer((client) => {
    const postgres = connect(Number(target.port), target.hostname);
    let state: 'idle' | 'locked' | 'writing' = 'idle';
    let held: (() => void)[] | undefined;
    const pass = (to: Socket, chunk: Buffer) => (held ? held.push(() => to.write(chunk)) : to.write(chunk));

    postgres.on('data', (chunk) => pass(client, chunk));
    client.on('data', (chunk) => {
      pass(postgres, chunk);
      const text = chunk.toString('latin1');
      if (text.includes("hashtext('books')")) state = 'locked';
      const [statement, table] = WRITE.exec(text) ?? [];
      // A daily job with nothing to do writes only its own result.
      if (state === 'locked' && table && table !== 'jobs') state = 'writing';
      if (state === 'writing' && statement && writes.push(table ?? statement) === holdAt) {
        held = [];
        resume = () => {
          held?.forEach((send) => send());
          held = undefined;
        };
      }
      if (statement === 'COMMIT') state = 'idle';
    });
    for (const socket of [client, postgres]) {
      sockets.push(socket.setNoDelay());
      socket.on('error', () => undefined).on('close', () => [client, postgres].forEach((each) => each.end()));
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  atEnd(() => {
    server.close();
    sockets.forEach((socket) => socket.destroy());
  });

  const url = new URL(databaseUrl);
  url.port = String((server.address() as AddressInfo).port);
  return {
    url: url.href,
    writes,
    /** Resolves, once the nth write from now has reached Postgres, with a function that lets the traffic go on. */
    hold(nth: number) {
      [writes.length, holdAt, resume] = [0, nth, undefined];
      return until(`write ${nth}`, () => resume);
    },
  };
}
