import { app } from 'electron';

/** Writes the year first, so that a date that could be either way round is refused. */
const NEUTRAL = 'en-CA';

/** The region's formats, which need not be those of the interface's language. */
export function systemLocale(): string {
  const { LC_ALL, LC_NUMERIC, LANG } = process.env;
  // On Linux, Electron answers with one of the languages that it was packaged with.
  const name = process.platform === 'linux' ? LC_ALL || LC_NUMERIC || LANG : app.getSystemLocale();
  return (
    /^[a-z]{2,3}([_-][A-Z][a-z]{3})?([_-][A-Z]{2})?(?![a-z])/.exec(name ?? '')?.[0].replaceAll('_', '-') ??
    NEUTRAL
  );
}
