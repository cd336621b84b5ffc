// Installs the last commit as users do. It needs the npm registry and several minutes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { makeFolder, removeFolder } from '#testing/folders';
import { run } from '#testing/program';
import { expectMainJob } from './main-job';

test.skip(process.platform === 'win32', 'It starts the command through its POSIX link.');
test.describe.configure({ timeout: 1_800_000 });

const NPM = process.env.npm_execpath!;
let folder: string;
let tarball: string;

/** A user's environment with this Node: nothing that npm or the checkout has added. */
function environment(node: string): NodeJS.ProcessEnv {
  const own = Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|_prefix$|^NODE$/.test(name));
  const path = process.env.PATH!.split(delimiter).filter((part) => !part.includes('node_modules'));
  return { ...Object.fromEntries(own), PATH: [dirname(node), ...path].join(delimiter) };
}

async function install(name: string, source: string, node = process.execPath): Promise<string> {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  await run([node, NPM, 'install', source], { cwd: project, env: environment(node) });
  return project;
}

test.beforeAll(async () => {
  test.setTimeout(600_000);
  folder = makeFolder();
  const packed = await run([process.execPath, NPM, 'pack', '--silent', '--pack-destination', folder]);
  tarball = join(folder, packed.trim().split('\n').at(-1)!);
});
test.afterAll(() => removeFolder(folder));

for (const major of [20, 24]) {
  for (const source of ['tarball', 'git URL']) {
    test(`from the ${source} under Node ${major}`, async () => {
      const name = `${source} ${major}`;
      const node = join(await install(`node for ${name}`, `node@${major}`), 'node_modules/node/bin/node');
      expect(await run([node, '--version'])).toMatch(`v${major}.`);
      const from = source === 'tarball' ? tarball : `git+${pathToFileURL(resolve('.'))}`;
      const project = await install(name, from, node);
      await expectMainJob([join(project, 'node_modules/.bin/tailmark')], project, environment(node));
    });
  }
}
