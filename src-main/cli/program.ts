import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '#shared/errors';
import { VERSION } from '#shared/version';
import { withFlagAtFault } from './option-flags';
import { withStandardOutput } from './standard-output';

const commands = import.meta.glob<{ register(program: Command): void }>('./commands/*.command.ts', {
  eager: true,
});

async function run(args: string[]): Promise<number> {
  const program = new Command('tailmark')
    .description('FX stress factors, reserves and tail risk, offline.')
    .version(VERSION)
    .exitOverride();
  for (const command of Object.values(commands)) command.register(program);
  let running: Command | undefined;
  program.hook('preAction', (_, command) => void (running = command));
  try {
    await program.parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof InputError) {
      console.error(`tailmark: ${withFlagAtFault(error, running)}`);
      return 2;
    }
    console.error(`tailmark: ${messageOf(error)}`);
    if (process.env.TAILMARK_DEBUG) console.error(error);
    return 1;
  }
}

/** Answers with the exit code: 2 for bad usage or input, 1 for any other failure. */
export function runCommandLine(args: string[]): Promise<number> {
  const { TAILMARK_OUTPUT: divertTo } = process.env;
  // A window or a printer that the command starts must not print there too.
  delete process.env.TAILMARK_OUTPUT;
  return withStandardOutput(() => run(args), divertTo);
}
