import { listed } from '#shared/document/format';
import type { Question } from '#shared/import/formats';
import type { SpliceOffer } from '#shared/import/preview';
import { invertedPair } from '#shared/rates/pair';
import { correctingPairs, type ReadColumn } from '#shared/import/reading';
import { pairName, type Misread } from '#shared/rates/series';

const MOST_OFFERED = 6;

/** As it is typed in a shell, where a dollar sign inside double quotes would be expanded. */
function typed(flag: string, value: string): string {
  return /["`]|\$[\w{($]/.test(value) ? `${flag} '${value}'` : `${flag} "${value}"`;
}

function oneOf(flag: string, { choices }: Question): string {
  const offered = choices.slice(0, MOST_OFFERED).map(({ value }) => typed(flag, value));
  return listed(offered, 'or') || `${flag} NAME`;
}

const PRICED_IN = '--quoted-in EUR if it is a price in euros; likewise for any other currency.';

const ADVICE: Record<Exclude<Question['option'], 'pair'>, (question: Question) => string> = {
  sheet: (question) => `Choose one with ${oneOf('--sheet', question)}.`,
  dateOrder: () => 'Settle it with --date-order dmy, mdy or ymd.',
  decimal: () => 'Settle it with --decimal point or --decimal comma.',
  dateColumn: (question) => `Choose one with ${oneOf('--date-column', question)}.`,
  columns: (question) => `Choose with ${oneOf('--column', question)}, in place of any given before.`,
  quotedPer: ({ choices }) =>
    choices.length > 0
      ? `In place of --quoted-per, give ${PRICED_IN}`
      : `Give --quoted-per EUR if each rate is so many units per one euro, or ${PRICED_IN}`,
  pairs: ({ choices }) =>
    `Say what each column that you need holds, as ${typed('--map', `${choices[0]?.value ?? 'NAME'}=EUR/USD`)} does for dollars per euro, and give no other flag for the pair.`,
};

/** The flag that settles a question. `prefix` starts the flags of a second source, which has few of them. */
export function adviceOn(question: Question, prefix?: string): string {
  if (question.option === 'pair')
    return `Name it with ${prefix ?? '--'}pair, such as ${prefix ?? '--'}pair EUR/USD for dollars per euro.`;
  return prefix
    ? `Import this file into a workspace, where that can be settled, then use ${prefix}dataset.`
    : ADVICE[question.option](question);
}

/** The flags that settle a likely misread, either way. */
export function misreadAdvice(
  misread: Misread,
  columns: readonly ReadColumn[],
  { pair, prefix }: { pair?: string; prefix?: string },
): string {
  if (prefix) return `Check ${prefix}pair, or import the file into a workspace, where this can be settled.`;
  const answers = correctingPairs(misread, columns);
  const flags = answers.map((each) =>
    pair ? typed('--pair', each.pair) : typed('--map', `${each.label}=${each.pair}`),
  );
  const correct =
    flags.length > 0
      ? `Correct it with ${[...new Set(flags)].join(' ')}`
      : 'Check its decimal mark, and say what it holds with --map';
  return `${correct}, or if it is right give ${typed('--confirm', `${pairName(misread)}=REASON`)}. Until then it blocks a grid.`;
}

export function spliceAdvice({ isOlder, ...pair }: SpliceOffer, dataset: string): string {
  const [own, theirs] = [pairName(pair), pairName(invertedPair(pair))];
  return `Warning: "${dataset}" has ${theirs}, and ${own} is not joined to it. For one history, import the file with --new, and in the window splice ${isOlder ? theirs : own} onto the older rates.`;
}
