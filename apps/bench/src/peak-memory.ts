import { writeFileSync } from 'node:fs';

// Loaded ahead of a measured command. It leaves the process's peak resident size, in kilobytes, in a file.
const file = process.env.BENCH_PEAK_FILE;
if (file) process.on('exit', () => writeFileSync(file, String(process.resourceUsage().maxRSS)));
