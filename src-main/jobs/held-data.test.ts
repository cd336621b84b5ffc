import { expect, it } from 'vitest';
import { dataOf, seriesOfChanges } from '#testing/rates';
import { sendingDataOnce } from './held-data';

it('leaves data out only when that very object was the last that this process was sent', () => {
  const sent: (number | 'same')[] = [];
  const spawn = sendingDataOnce(() => ({
    post: (message) => sent.push(message.sameData ? 'same' : message.data.length),
    kill: () => undefined,
  }));
  const [data, equal] = [0, 1].map(() => dataOf(seriesOfChanges('USD', [0.01])));
  const run = (process, ...each) =>
    process.post({ type: 'run', kind: 'stress', options: {}, workers: 1, data: each });
  const [first, second] = [spawn(), spawn()];
  for (const each of [[data], [data], [equal], [equal, data], [], [data]]) run(first, ...each);
  run(second, data);
  expect(sent).toEqual([1, 'same', 1, 2, 0, 1, 1]);
});
