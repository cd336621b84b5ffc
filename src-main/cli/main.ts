import { runCommandLine } from './program';

void runCommandLine(process.argv.slice(2)).then((code) => (process.exitCode = code));
