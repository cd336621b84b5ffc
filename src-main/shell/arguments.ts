/** What the program was started to do. */
export type Launch =
  { kind: 'window'; file?: string } | { kind: 'command'; args: string[] } | { kind: 'print'; folder: string };

const PRINT_FLAG = '--print-job=';
const OWN_FLAGS = ['--help', '-h', '--version', '-V'];

/**
 * Flags before the first word are Chromium's. `app.commandLine` is no help here: it may change their case.
 * @param isDefaultApp Whether Electron was given the application's folder as its first word.
 */
export function launchOf(argv: readonly string[], isDefaultApp: boolean): Launch {
  const job = argv.find((word) => word.startsWith(PRINT_FLAG));
  if (job) return { kind: 'print', folder: job.slice(PRINT_FLAG.length) };
  const fromFirstWord = (words: string[]): string[] => {
    const at = words.findIndex((word) => !word.startsWith('-') || OWN_FLAGS.includes(word));
    return at < 0 ? [] : words.slice(at);
  };
  const given = isDefaultApp ? fromFirstWord(argv.slice(1)).slice(1) : argv.slice(1);
  const args = fromFirstWord(given);
  if (args.length === 0) return { kind: 'window' };
  // No command has a dot or a slash in its name.
  return /[./\\]/.test(args[0]) ? { kind: 'window', file: args[0] } : { kind: 'command', args };
}
