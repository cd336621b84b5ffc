// Kills a process at the moment of writing, 1,000 times or --kills=N, and checks the workspace after each.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { verifyLog } from '#main/services/approval/verify-log';
import { openWorkspace, type Db } from '#main/store/workspace';
import { makeFolder, removeFolder } from '#testing/folders';
import { figure } from './support/figures';
import { startQuarter, WRITES } from './support/soak-writes';

const flag = (name: string) => process.argv.find((word) => word.startsWith(`--${name}=`))?.split('=')[1];

/** A fresh workspace now and then keeps the checks quick. */
const KILLS_A_WORKSPACE = 25;

/** About as long as a commit takes, so that kills fall before, inside and just after it. */
const LATEST_KILL_MS = 4;

/** Stops at the write's last statement until the parent is ready to kill, then goes on to commit. */
async function write(path: string, name: string): Promise<void> {
  const db = openWorkspace(path, { create: false });
  const go = await WRITES[name].prepare(db);
  writeSync(1, `${JSON.stringify(countsOf(db))}\n`);
  db.function('moment', () => (writeSync(1, '!'), readSync(0, Buffer.alloc(1))));
  db.exec('CREATE TEMP TRIGGER moment AFTER INSERT ON audit_log BEGIN SELECT moment(); END');
  await go();
  writeSync(1, '.');
  readSync(0, Buffer.alloc(1));
}

function countsOf(db: Db): Record<string, number> {
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all() as string[];
  const count = (table: string) => db.prepare(`SELECT count(*) FROM ${table}`).pluck().get() as number;
  return Object.fromEntries(tables.map((table) => [table, count(table)]));
}

async function killDuring(path: string, name: string) {
  const child = spawn(process.execPath, [process.argv[1], `--write=${name}`, `--in=${path}`], {
    stdio: ['pipe', 'pipe', 'inherit'],
    timeout: 60_000,
  });
  let said = '';
  child.stdout.on('data', (text) => {
    said += text;
    if (!said.endsWith('!') || child.killed) return;
    child.stdin.write('\n');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LATEST_KILL_MS * Math.random() ** 3);
    child.kill('SIGKILL');
  });
  child.stdin.on('error', () => undefined);
  const [, signal] = await once(child, 'close');
  if (signal !== 'SIGKILL') throw new Error(`The write "${name}" never came to its last statement.`);
  return { before: JSON.parse(said.split('\n')[0]), isReported: said.endsWith('.') };
}

/** Throws unless the write is there whole, or not at all. */
function outcomeOf(path: string, name: string, before: Record<string, number>, isReported: boolean) {
  const db = openWorkspace(path, { create: false });
  try {
    const after = countsOf(db);
    const grown = Object.keys(after).filter((table) => after[table] !== before[table]);
    const isWhole = [...WRITES[name].tables, 'audit_log'].every((table) => grown.includes(table));
    const faults = [
      db.pragma('integrity_check', { simple: true }) !== 'ok' && 'its pages are damaged',
      (db.pragma('foreign_key_check') as unknown[]).length > 0 && 'a reference is broken',
      !verifyLog(db).holds && 'its log does not verify',
      grown.length > 0 && !isWhole && `only ${grown.join(', ')} changed`,
      isReported && !isWhole && 'a write that was reported as done is lost',
    ].filter(Boolean);
    if (faults.length > 0) throw new Error(`After a kill during "${name}", ${faults.join(' and ')}.`);
    return isReported ? 'already reported as done' : isWhole ? 'committed, not yet reported' : 'undone';
  } finally {
    db.close();
  }
}

async function soak(kills: number): Promise<void> {
  const folder = makeFolder();
  const outcomes = new Map<string, number>();
  const names = Object.keys(WRITES);
  try {
    for (let kill = 0; kill < kills; kill++) {
      const path = join(folder, `${Math.floor(kill / KILLS_A_WORKSPACE)}.tailmark`);
      if (kill % KILLS_A_WORKSPACE === 0) startQuarter(openWorkspace(path, { create: true })).close();
      const name = names[kill % names.length];
      const { before, isReported } = await killDuring(path, name);
      const outcome = outcomeOf(path, name, before, isReported);
      outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
    }
  } finally {
    removeFolder(folder);
  }
  figure(`Kills while storing ${names.join(', ')}`, `${kills}, each leaving a sound workspace`);
  for (const [outcome, count] of outcomes) figure(`Writes ${outcome}`, String(count));
}

await (flag('write') ? write(flag('in')!, flag('write')!) : soak(Number(flag('kills') ?? 1000)));
