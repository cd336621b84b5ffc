import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, run } from './program';
import { reference, sharedPath } from './shared-data';

const CURRENCIES =
  'AUD BGN BRL CAD CHF CNY CZK DKK GBP HKD HUF IDR ILS INR JPY KRW MXN MYR NOK NZD PHP PLN RON RUB SEK SGD TRY USD ZAR AED'.split(
    ' ',
  );
const RULES = [
  {
    kind: 'proxy',
    currencies: ['AED', 'HKD'],
    like: 'USD',
    addOn: 0.1,
    reason: 'Pegged to the dollar; the add-on allows for a break.',
    reviewBy: '2021-12-31',
  },
  {
    kind: 'proxy',
    currencies: ['BGN', 'DKK'],
    like: 'EUR',
    addOn: 0.15,
    reason: 'A break of the peg to the euro.',
  },
];
const NEW_RULE = {
  kind: 'at-most',
  currencies: ['USD'],
  sides: ['depreciation'],
  factor: 0.78,
  reason: 'The committee’s view of November 2021.',
  reviewBy: '2022-06-30',
};

/**
 * A workspace on the ECB file, made through the command line: 30 currencies, 25 deals, grid 1 approved at the end of
 * September 2021, and grid 2 submitted at the end of December, after the lira's fall. Answers with a way to run more commands on it.
 */
export async function twoQuarters(
  folder: string,
  method: string,
): Promise<(...args: string[]) => Promise<string>> {
  const path = (name: string): string => join(folder, name);
  const env = { ...process.env, TAILMARK_PASSPHRASE: 'a long enough passphrase' };
  const tailmark = (...args: string[]): Promise<string> =>
    run([process.execPath, CLI, ...args, '--workspace', path('team.tailmark')], { env });
  const written = (name: string, json: unknown): string => (
    writeFileSync(path(name), JSON.stringify(json)),
    path(name)
  );

  await tailmark('import', sharedPath('data', 'rates', 'ecb-history.zip'));
  const { deals } = reference<{ book: { deals: object[] } }>('book').book;
  const book = Array.from({ length: 25 }, (_, at) => ({
    ...deals[at % deals.length],
    name: `Trade receivables ${2015 + (at % 7)}-${at + 1}`,
    availableEnhancement: 0.22 + at / 250,
  }));
  await tailmark('book', written('book.json', { deals: book }), '--import');
  for (const name of ['Zoë Adler', 'Ben Okafor']) {
    await run([process.execPath, CLI, 'identity', 'create', '--name', name, '--out', path(name)], { env });
    await tailmark('team', 'add', path(`${name}.pub`));
  }
  const submit = async (to: string, rules: object[]): Promise<void> => {
    await tailmark(
      'policy',
      'save',
      written('policy.json', { method, currencies: CURRENCIES.toSorted(), rules }),
      '--reason',
      'The quarter’s review',
    );
    const { id, checks } = JSON.parse(await tailmark('grid', 'build', '--to', to, '--format', 'json')) as {
      id: number;
      checks: { code: string; blocking: boolean }[];
    };
    const codes = new Set(checks.filter(({ blocking }) => blocking).map(({ code }) => code));
    await tailmark(
      'grid',
      'submit',
      String(id),
      '--identity',
      path('Zoë Adler'),
      ...[...codes].map((code) => `--waive=${code}=Checked against a second source.`),
    );
  };
  await submit('2021-09-30', RULES);
  await tailmark('grid', 'approve', '1', '--identity', path('Ben Okafor'), '--effective', '2021-10-01');
  await submit('2021-12-31', [...RULES, NEW_RULE]);
  return tailmark;
}
