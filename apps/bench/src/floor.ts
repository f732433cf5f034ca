import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { timed, type Rig } from './rig';

/** The least that any system must do with a month's deliveries: a bare COPY into a table with no index, and one sum. */
export async function measureFloor(
  rig: Rig,
  bookFiles: readonly string[],
): Promise<{ seconds: number; pickups: number }> {
  return rig.connected(await rig.freshDatabase(), async (client) => {
    await client.query(`CREATE TABLE deliveries (
      date date, order_no integer, producer_id text, handler_id text, plant_id text, diverted_from text, pounds numeric,
      butterfat_pct numeric, protein_pct numeric, other_solids_pct numeric, scc numeric, credit text)`);
    const [seconds, { rows }] = await timed(async () => {
      for (const path of bookFiles.filter((each) => /deliveries[^/\\]*$/.test(each))) {
        await pipeline(
          createReadStream(path),
          client.query(copyFrom('COPY deliveries FROM STDIN (FORMAT csv, HEADER)')),
        );
      }
      return client.query<{ pickups: number }>(`
        SELECT count(*)::integer AS pickups, sum(pounds), sum(round(pounds * butterfat_pct / 100, 2)),
          sum(round(pounds * protein_pct / 100, 2)), sum(round(pounds * other_solids_pct / 100, 2)), sum(pounds * scc)
        FROM deliveries GROUP BY order_no, producer_id, handler_id, plant_id, diverted_from, extract(day FROM date) > 15`);
    });
    return { seconds, pickups: rows.reduce((total, { pickups }) => total + pickups, 0) };
  });
}
