import { runProgram } from './cli/program';
import { exit } from './cli/exit';

void runProgram(process.argv.slice(2)).then(exit);
