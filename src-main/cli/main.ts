import { runCommandLine } from './program';

// A closed pipe, as in `tailmark rates FILE | head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void runCommandLine(process.argv.slice(2)).then((code) => (process.exitCode = code));
