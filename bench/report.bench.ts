// The `report` command from start to finish, as a scheduler runs it: read the file, compute, print.
import { join } from 'node:path';
import { makeFolder, removeFolder } from '#testing/folders';
import { tailmark } from '#testing/program';
import { hasShared, sharedPath } from '#testing/shared-data';
import { figure, secondsOf } from './support/figures';

const EIGHT = 'USD,GBP,AUD,DKK,SEK,NOK,BRL,RUB';
const THIRTY =
  'USD,JPY,BGN,CZK,DKK,GBP,HUF,PLN,RON,SEK,CHF,ISK,NOK,TRY,AUD,BRL,CAD,CNY,HKD,IDR,ILS,INR,KRW,MXN,MYR,NZD,PHP,SGD,THB,ZAR';
const MOST_SECONDS = 15;

async function medianSeconds(...args: string[]): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < 3; round++) times.push(await secondsOf(() => tailmark('report', ...args)));
  return times.sort((one, other) => one - other)[1];
}

const folder = makeFolder();
try {
  const data = hasShared ? ['--data', sharedPath('data', 'rates', 'ecb-history.zip')] : null;
  if (!data) throw new Error('This benchmark needs the ECB’s history file from the reference data.');
  const out = (ending: string): string[] => ['--out', join(folder, `report.${ending}`)];
  const workspace = ['--workspace', join(folder, 'bench.tailmark')];
  const show = (label: string, seconds: number): void => figure(label, `${seconds.toFixed(1)} s`);

  show(
    '8 currencies to July 2016: read, compute and print',
    await medianSeconds(...data, '--currency', EIGHT, '--to', '2016-07-31', ...out('pdf')),
  );
  show(
    '30 currencies: read, compute and print',
    await medianSeconds(...data, '--currency', THIRTY, ...workspace, ...out('pdf')),
  );
  const printing = await medianSeconds(...workspace, '--run', '1', ...out('pdf'));
  figure('30 currencies: the PDF of a stored run', `${printing.toFixed(1)} s`, {
    text: `at most ${MOST_SECONDS}`,
    met: printing <= MOST_SECONDS,
  });
  show(
    '30 currencies: the workbook of a stored run',
    await medianSeconds(...workspace, '--run', '1', ...out('xlsx')),
  );
} finally {
  removeFolder(folder);
}
