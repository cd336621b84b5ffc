import { readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { renamePatientlySync } from '../disk/rename';

const MOST_RECENT = 10;

const schema = z.object({
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  /** Workspaces, the latest first. */
  recent: z.array(z.string()).catch([]),
  /** Where a file was last chosen or saved. */
  folder: z.string().optional().catch(undefined),
  /** Workspaces that the user keeps on a network or in a synchronised folder, having been warned. */
  keptThere: z.array(z.string()).catch([]),
  window: z
    .object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximised: z.boolean() })
    .optional()
    .catch(undefined),
});

export type PreferenceValues = z.output<typeof schema>;

/** What belongs to the user and not to a workspace. Losing it loses no work, so no failure here is an error. */
export class Preferences {
  values: PreferenceValues;

  constructor(private readonly path: string) {
    try {
      this.values = schema.parse(JSON.parse(readFileSync(path, 'utf8')));
    } catch {
      this.values = schema.parse({});
    }
  }

  update(change: Partial<PreferenceValues>): void {
    this.values = { ...this.values, ...change };
    try {
      writeFileSync(`${this.path}.tmp`, JSON.stringify(this.values, null, 2), { mode: 0o600 });
      renamePatientlySync(`${this.path}.tmp`, this.path);
    } catch {
      // They still hold until the application ends.
    }
  }

  addRecent(path: string): void {
    const others = this.values.recent.filter((other) => other !== path);
    this.update({ recent: [path, ...others].slice(0, MOST_RECENT) });
  }
}
