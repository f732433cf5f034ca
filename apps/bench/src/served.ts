import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import type { Rig } from './rig';

interface JobState {
  id: number;
  status: string;
  failure: { message: string } | null;
}

/** A client of a running server, signed in as staff. */
export class Served {
  constructor(
    private readonly address: string,
    private readonly token: string,
  ) {}

  async call(path: string, body?: object): Promise<Buffer> {
    const headers = { authorization: `Bearer ${this.token}`, 'content-type': 'application/json' };
    const response = await fetch(`${this.address}/api/${path}`, {
      headers,
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${bytes.toString().slice(0, 500)}`);
    return bytes;
  }

  async json<T>(path: string, body?: object): Promise<T> {
    return JSON.parse((await this.call(path, body)).toString()) as T;
  }

  /** Starts a job and waits for it, as a page does. */
  async job(path: string): Promise<void> {
    let job = await this.json<JobState>(path, {});
    while (job.status !== 'succeeded') {
      if (job.failure) throw new Error(`${path} failed: ${job.failure.message}`);
      await setTimeout(50);
      job = await this.json<JobState>(`jobs/${job.id}`);
    }
  }
}

export async function whileServing<T>(rig: Rig, url: string, work: (api: Served) => Promise<T>): Promise<T> {
  await rig.run(url, ['user', 'add', 'bench', '--role', 'staff'], 'made up for the benchmark\n');
  const token = (await rig.run(url, ['user', 'token', 'bench'])).stdout.trim();
  const server = rig.launch(url, ['serve', '--port', '0']);
  server.stderr.pipe(process.stderr);
  try {
    const [greeting] = (await once(server.stdout, 'data')) as [Buffer];
    server.stdout.resume();
    return await work(new Served(/http:\S+/.exec(greeting.toString())?.[0] ?? '', token));
  } finally {
    server.kill();
    await once(server, 'close');
  }
}
