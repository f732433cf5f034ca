import { setFlagsFromString } from 'node:v8';
import { runProgram } from './cli/program';
import { exit } from './cli/exit';

// On a machine with memory to spare, V8 lets garbage grow to four times the live heap before it collects.
setFlagsFromString('--heap-growing-percent=90');

void runProgram(process.argv.slice(2)).then(exit);
