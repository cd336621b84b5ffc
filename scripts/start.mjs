// Usage: npm start. Installs and builds whatever is missing, then opens the application.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './project.mjs';
import { appCommand, electronEnvironment, hasDisplay } from './runtime/electron.mjs';
import { notice } from './runtime/tools.mjs';
import { ensureBuild, ensureDependencies, reportingSetupErrors, step } from './steps.mjs';

const CLI = join(root, 'dist', 'main', 'cli.cjs');
const SAMPLE_REPORT = 'sample-study.pdf';

await reportingSetupErrors(async () => {
  ensureDependencies();
  ensureBuild();
  const { executablePath, args } = await appCommand(root);
  if (hasDisplay()) {
    const options = { stdio: /** @type {const} */ ('inherit'), env: electronEnvironment() };
    process.exitCode = spawnSync(executablePath, [...args, ...process.argv.slice(2)], options).status ?? 1;
    return;
  }
  notice('There is no display, so the sample study runs here.');
  step(process.execPath, [CLI, 'stress']);
  step(process.execPath, [CLI, 'report', '--out', SAMPLE_REPORT]);
});
