import { cpus, totalmem } from 'node:os';
import { browsing } from './browsing';
import { nationalMonth, redraft, statements, tenfold } from './closing';
import { Rig } from './rig';

const AFTER_THE_MONTH = { draft: redraft, tenfold, statements };
const PARTS = ['month', ...Object.keys(AFTER_THE_MONTH), 'browsing'];

/** `npm run bench` measures everything; `npm run bench -- draft tenfold` only those parts. */
async function main(asked: string[]): Promise<void> {
  const parts = asked.length > 0 ? asked : PARTS;
  if (!parts.every((part) => PARTS.includes(part))) throw new Error(`The parts are ${PARTS.join(', ')}.`);
  console.log(
    `${cpus().length} cores of ${cpus()[0]?.model}, ${(totalmem() / 2 ** 30).toFixed(0)} GiB, Node ${process.version}\n`,
  );

  const rig = await Rig.start();
  try {
    if (parts.some((part) => part !== 'browsing')) {
      const national = await nationalMonth(rig);
      for (const [part, measure] of Object.entries(AFTER_THE_MONTH))
        if (parts.includes(part)) await measure(rig, national);
    }
    if (parts.includes('browsing')) await browsing(rig);
  } finally {
    await rig.stop();
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
