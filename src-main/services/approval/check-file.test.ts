import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as XLSX from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { signaturesBeside } from '#shared/grid/published';
import { gridWorkspace } from '#testing/grids';
import { teamOfTwo } from '#testing/team';
import { createIdentity, unlockIdentity } from '../../signing/keys';
import { proofText } from '../../signing/proof';
import { publishGrid } from '../grids/files';
import { checkPublished } from './check-file';

const has = (program: string) => spawnSync('which', [program]).status === 0;

async function published() {
  const { folder, services, db, build, setPolicy } = gridWorkspace();
  const team = teamOfTwo(db);
  setPolicy({ currencies: ['USD', 'GBP', 'AED'] });
  const draft = await build();
  const record = team.approve(draft.id);
  const path = (name: string) => join(folder, name);
  for (const format of ['csv', 'xlsx'] as const)
    await publishGrid(services, record, format, path(`factors.${format}`));
  const beside = readFileSync(signaturesBeside(path('factors.csv')), 'utf8');
  const faultsOf = async (content, expected = {}) =>
    (
      await checkPublished(
        services,
        { fileName: 'factors', bytes: Buffer.from(content) },
        { beside, ...expected },
      )
    ).faults.join(' ');
  return {
    ...team,
    folder,
    services,
    draft,
    record,
    path,
    beside,
    faultsOf,
    csv: readFileSync(path('factors.csv'), 'utf8'),
  };
}

describe('a published file', () => {
  it('passes as it is, sorted, or in another locale, and fails after any other change', async () => {
    const { csv, beside, faultsOf, record, preparer, approver } = await published();
    const [head, ...rows] = csv.trimEnd().split('\n');
    const file = (lines: string[]) => [head, ...lines].join('\n');
    expect(await faultsOf(file(rows.toReversed()))).toBe('');
    expect(
      await faultsOf(csv.replaceAll(',', ';').replaceAll('.', ',').replaceAll('2026-01-01', '01.01.2026')),
    ).toBe('');
    expect(await faultsOf(csv, { trust: [preparer.fingerprint, approver.fingerprint] })).toBe('');
    expect(await faultsOf(csv, { trust: [preparer.fingerprint] })).toContain('Ben Okafor');
    const at = rows.findIndex((row) => row.startsWith('EUR|USD'));
    const others = [
      'EUR|X',
      'USD',
      'CHF',
      'appreciation',
      'B',
      '9',
      '0.123',
      '0.123',
      'fixed',
      '9',
      '2026-01-02',
      'draft',
    ];
    for (const [column, value] of others.entries())
      expect(
        await faultsOf(file(rows.with(at, rows[at].split(',').with(column, value).join()))),
        value,
      ).not.toBe('');
    for (const lines of [rows.slice(1), [...rows, rows[0]]])
      expect(await faultsOf(file(lines))).toContain('added or removed');
    expect(await faultsOf(csv.replaceAll('2026-01-01', '2025-01-01'))).toContain('effective date');
    expect(await faultsOf(csv, { beside: undefined })).toContain('no signatures');
    expect(await faultsOf(csv, { beside: beside.split('Begin approve')[0] })).toContain('its approval');
    const [submission, approval] = record.acts;
    const forged = {
      ...approval,
      signed: { ...approval.signed, text: approval.signed.text.replace('RC-12', 'RC-13') },
    };
    expect(await faultsOf(csv, { beside: proofText([submission, forged]) })).toContain('does not hold');
  });

  it('fails where a sheet for reading shows another factor, and as a draft', async () => {
    const { path, faultsOf, services, draft } = await published();
    const book = XLSX.read(readFileSync(path('factors.xlsx')));
    const saved = () => XLSX.write(book, { type: 'buffer' });
    expect(await faultsOf(saved(), { beside: undefined })).toBe('');
    Object.values(book.Sheets.Appreciation).findLast((cell) => cell.t === 'n').v = 0.123;
    expect(await faultsOf(saved())).toMatch(/appreciation\|AA\|3 is 0.123 on row \d+ of Appreciation/);
    await publishGrid(services, draft, 'csv', path('factors.csv'));
    expect(existsSync(signaturesBeside(path('factors.csv')))).toBe(false);
    expect(await faultsOf(readFileSync(path('factors.csv')))).toContain('"draft"');
  });

  it.skipIf(!has('soffice'))(
    'passes after LibreOffice has opened and saved it',
    { timeout: 60_000 },
    async () => {
      const { path, faultsOf } = await published();
      for (const format of ['xlsx', 'csv']) {
        const profile = `-env:UserInstallation=${pathToFileURL(path('profile'))}`;
        spawnSync('soffice', [
          profile,
          '--headless',
          '--convert-to',
          format,
          '--outdir',
          path('saved'),
          path(`factors.${format}`),
        ]);
        const expected = format === 'xlsx' ? { beside: undefined } : {};
        expect(await faultsOf(readFileSync(path(`saved/factors.${format}`)), expected)).toBe('');
      }
    },
  );

  it.skipIf(!has('openssl'))('is checked by the OpenSSL commands in the docs', async () => {
    const { folder, path, approver, beside, record } = await published();
    const [, script] = /```sh\n([^`]*pkeyutl[^`]*)```/.exec(readFileSync('docs/security.md', 'utf8'));
    const run = () => spawnSync('sh', ['-ec', script], { cwd: folder, encoding: 'utf8' });
    const { stdout, status } = run();
    expect(status).toBe(0);
    for (const part of ['Signature Verified Successfully', approver.fingerprint, record.digests.cells])
      expect(stdout).toContain(part);
    const [, approval] = record.acts;
    const forged = proofText([
      { ...approval, signed: { ...approval.signed, text: `${approval.signed.text} ` } },
    ]);
    writeFileSync(signaturesBeside(path('factors.csv')), beside.split('Begin approve')[0] + forged);
    expect(run().status).not.toBe(0);
  });
});

it.skipIf(!has('openssl'))('an identity is a standard key, which only its passphrase opens', () => {
  const { identity, text } = createIdentity('Zoë Adler', 'pass phrase');
  const opened = spawnSync('openssl', ['pkey', '-pubout', '-passin', 'pass:pass phrase'], {
    input: text,
    encoding: 'utf8',
  });
  expect(opened.stdout).toBe(identity.publicKey);
  expect(unlockIdentity(text, 'zoe', 'pass phrase')).toMatchObject(identity);
  expect(() => unlockIdentity(text, 'zoe', 'pass phrasE')).toThrow(
    'does not unlock the identity of Zoë Adler',
  );
});
