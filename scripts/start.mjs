// Usage: npm start [-- FILE.tailmark]. Installs and builds whatever is missing, then opens the application.
import { join } from 'node:path';
import { root } from './project.mjs';
import { hasDisplay } from './runtime/electron.mjs';
import { notice } from './runtime/tools.mjs';
import { ensureBuild, ensureDependencies, reportingSetupErrors, step } from './steps.mjs';

const CLI = join(root, 'dist', 'main', 'cli.cjs');
// The currencies that the Stress factors screen opens on.
const SAMPLE_STUDY = ['--currency', 'AUD,BRL,CHF,GBP,JPY,NOK,SEK,USD', '--rating', 'AA'];

await reportingSetupErrors(async () => {
  ensureDependencies();
  ensureBuild();
  if (hasDisplay()) return step(process.execPath, [CLI, 'open', ...process.argv.slice(2)]);
  notice('There is no display, so the sample study runs here.');
  step(process.execPath, [CLI, 'report', ...SAMPLE_STUDY, '--out', 'sample-study.pdf']);
});
