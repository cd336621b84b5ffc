import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { makeFolder, removeFolder } from '#testing/folders';
import { CLI, expectRefusal, run } from '#testing/program';

let folder: string;
test.beforeAll(() => void (folder = makeFolder()));
test.afterAll(() => removeFolder(folder));

function tailmark(line: string, passphrase = 'a few plain words') {
  const env = { ...process.env, TAILMARK_PASSPHRASE: passphrase };
  return run([process.execPath, CLI, ...line.split(' ')], { cwd: folder, env });
}
const inTeam = (line: string, passphrase?: string) =>
  tailmark(`${line} --workspace team.tailmark`, passphrase);

test('two identities submit and approve a grid, and a changed factor fails the check', async () => {
  for (const name of ['zoe', 'ben']) {
    await tailmark(`identity create --name ${name} --out ${name}`);
    await inTeam(`team add ${name}.pub`);
  }
  const policy = { method: 'historical', currencies: ['USD', 'AED'], horizons: [1], ratings: ['AA'] };
  writeFileSync(join(folder, 'policy.json'), JSON.stringify(policy));
  await inTeam('grid build policy.json');
  await Promise.all([
    expectRefusal(tailmark('identity create --name eve --out zoe'), 'exists already'),
    expectRefusal(inTeam('grid submit 1 --identity zoe'), 'blocked by missing (AED)'),
    expectRefusal(inTeam('grid submit 1 --identity zoe', ''), 'TAILMARK_PASSPHRASE'),
  ]);
  await inTeam('grid submit 1 --identity zoe --waive missing=Unused');
  await expectRefusal(inTeam('grid approve 1 --identity zoe --effective 2026-01-01'), 'somebody else');
  const approved = JSON.parse(
    await inTeam('grid approve 1 --identity ben --effective 2026-01-01 --format json'),
  );
  expect(approved).toMatchObject({ status: 'approved', acts: [{ name: 'zoe' }, { name: 'ben' }] });
  await expectRefusal(inTeam('grid reject 1 --identity ben --reason Late'), 'is approved');

  await inTeam('grid publish --out factors.csv');
  const file = join(folder, 'factors.csv');
  writeFileSync(file, readFileSync(file, 'utf8').replace(',1,0.', ',1,0.0'));
  await expect(tailmark('grid check factors.csv')).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringContaining('not those that were signed'),
  });
});
