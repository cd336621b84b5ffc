// Usage: WORKSPACE STEP... Opens a workspace as a later Tailmark would, whose migrations are these steps.
import { MIGRATIONS } from '#main/store/schema';
import { openWorkspace } from '#main/store/workspace';

const [path, ...steps] = process.argv.slice(2);
openWorkspace(path, { create: true, migrations: [...MIGRATIONS, ...steps] }).close();
