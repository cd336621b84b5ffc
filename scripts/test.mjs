// Usage: npm test. Installs and builds whatever is missing, then runs the unit and end-to-end tests.
import { root } from './project.mjs';
import { appCommand } from './runtime/electron.mjs';
import { ensureBuild, ensureDependencies, reportingSetupErrors, runScript } from './steps.mjs';

await reportingSetupErrors(async () => {
  ensureDependencies();
  ensureBuild();
  await appCommand(root);
  runScript('test:unit');
  runScript('test:e2e');
});
