// Installs the last commit as users do. It needs the npm registry and several minutes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from '@playwright/test';
import { makeFolder, removeFolder } from '#testing/folders';
import { run } from '#testing/program';
import { expectMainJob } from './main-job';

test.skip(process.platform === 'win32', 'It starts the command through its POSIX link.');
test.describe.configure({ timeout: 1_800_000 });

const NPM = process.env.npm_execpath!;
let folder: string;
let tarball: string;

/** A user's environment with this Node: nothing that npm or the checkout has added. */
function environment(): NodeJS.ProcessEnv {
  const own = Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|_prefix$|^NODE$/.test(name));
  const path = process.env.PATH!.split(delimiter).filter((part) => !part.includes('node_modules'));
  return { ...Object.fromEntries(own), PATH: [dirname(process.execPath), ...path].join(delimiter) };
}

async function install(name: string, source: string): Promise<string> {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  await run([process.execPath, NPM, 'install', source], { cwd: project, env: environment() });
  return project;
}

test.beforeAll(async () => {
  test.setTimeout(600_000);
  folder = makeFolder();
  const packed = await run([process.execPath, NPM, 'pack', '--silent', '--pack-destination', folder]);
  tarball = join(folder, packed.trim().split('\n').at(-1)!);
});
test.afterAll(() => removeFolder(folder));

for (const source of ['tarball', 'git URL']) {
  test(`from the ${source} under Node ${process.versions.node}`, async () => {
    const project = await install(
      source,
      source === 'tarball' ? tarball : `git+${pathToFileURL(resolve('.'))}`,
    );
    await expectMainJob([join(project, 'node_modules/.bin/tailmark')], project, environment());
  });
}
