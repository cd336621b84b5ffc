/** What the program was started to do. */
export type Launch = { kind: 'window'; file?: string } | { kind: 'command'; args: string[] };

const OWN_FLAGS = ['--help', '-h', '--version', '-V'];

/**
 * Chromium's switches come first. A launcher ends them with `--`, which also keeps Chromium from reading the rest.
 * @param isDefaultApp Whether Electron was given the application's folder as its first word.
 */
export function launchOf(argv: readonly string[], isDefaultApp: boolean): Launch {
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
