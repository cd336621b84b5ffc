// Usage: npm run package [-- --dir]. With --dir it stops at the unpacked program, in release/.
import { rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'electron-builder';
import { root, version } from './project.mjs';
import { ensureRuntime } from './runtime/electron.mjs';
import { FALLBACK, FALLBACK_NOTICE } from './runtime/fallback.mjs';
import { BINDING_FILE, compatibleBinding } from './runtime/sqlite-binding.mjs';
import { notice } from './runtime/tools.mjs';
import { ensureBuild, reportingSetupErrors, step } from './steps.mjs';

const unpackedOnly = process.argv.includes('--dir');

/**
 * electron-builder downloads its archiver, which a network that needs the fallback does not reach.
 * @param {string} executable
 * @returns {Promise<void>}
 */
async function packageOnFallback(executable) {
  notice(`${FALLBACK_NOTICE}\nDo not release this package.`);
  await build({
    projectDir: root,
    dir: true,
    config: {
      electronDist: dirname(executable),
      electronVersion: FALLBACK.electronVersion,
      linux: { extraResources: [{ from: compatibleBinding(import.meta.url), to: BINDING_FILE }] },
      afterExtract: ({ appOutDir }) => rmSync(join(appOutDir, 'resources', 'app'), { recursive: true }),
    },
  });
  if (unpackedOnly) return;
  const name = `tailmark-${version}-linux-x64-fallback-runtime`;
  const archive = join('release', `${name}.tar.gz`);
  step('tar', ['-czf', archive, '-C', 'release', `--transform=s/^linux-unpacked/${name}/`, 'linux-unpacked']);
  notice(`Wrote ${basename(archive)} in release/.`);
}

await reportingSetupErrors(async () => {
  ensureBuild();
  const { executablePath, isFallback } = await ensureRuntime(root);
  if (isFallback) await packageOnFallback(executablePath);
  else await build({ projectDir: root, dir: unpackedOnly, publish: 'never' });
});
