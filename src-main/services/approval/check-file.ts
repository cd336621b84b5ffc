import { listed } from '#shared/document/format';
import { whyNotAnswer } from '#shared/grid/approval';
import type { FileCheck } from '#shared/grid/file-check';
import type { FileContent } from '#shared/import/formats';
import { isGridAct, type GridAct } from '#shared/signing/statement';
import type { PublishedContent } from '../../import/grids/read-published.task';
import { sha256 } from '../../signing/digest';
import { readProof } from '../../signing/proof';
import { provenAct } from '../../signing/signatures';
import type { Computing } from '../grids/build';
import { gridHash } from '../grids/record';

function approvalFault([submission, approval, ...more]: GridAct[]): string | null {
  if (submission?.act !== 'submit' || approval?.act !== 'approve' || more.length > 0)
    return 'It does not carry the signatures of a submission and its approval.';
  return gridHash(approval.digests) === approval.hash
    ? whyNotAnswer(submission, approval)
    : 'Its signed hash is not that of its digests.';
}

function contentFaults(
  { cellsText, claims }: PublishedContent,
  { digests, grid, effective }: GridAct,
): string[] {
  const otherDate = claims.effective.find((readings) => !readings.includes(String(effective)));
  const otherVersion = claims.version.find((version) => version !== String(grid));
  return [
    sha256(cellsText) !== digests.cells &&
      'Its cells are not those that were signed: one has been changed, added or removed.',
    otherVersion !== undefined && `It gives the version "${otherVersion}", where ${grid} was signed.`,
    otherDate && `It gives the effective date "${otherDate[0]}", where ${effective} was signed.`,
  ].filter((fault) => typeof fault === 'string');
}

interface Expected {
  /** The text of the file of signatures, for a file that has no sheet of them. */
  beside?: string;
  /** Fingerprints. Every signer must be among them. */
  trust?: readonly string[];
}

/** Needs no workspace: the file proves itself. */
export async function checkPublished(
  { pool, signal }: Computing,
  file: FileContent,
  { beside, trust }: Expected = {},
): Promise<FileCheck> {
  const content = await pool.compute<FileContent, PublishedContent>(
    { name: 'import.published' },
    file,
    signal,
  );
  const proof = content.proof ?? beside;
  const signed = readProof(proof ?? '');
  const acts = signed.map(provenAct).filter(isGridAct);
  const statuses = content.claims.status.filter((status) => status !== 'approved');
  const unsigned =
    proof === undefined
      ? 'It has no signatures. A workbook has them on a sheet, and a CSV file in a file beside it.'
      : acts.length < signed.length
        ? 'One of its signatures does not hold.'
        : approvalFault(acts);
  const strangers = acts.filter(({ fingerprint }) => trust && !trust.includes(fingerprint));
  const faults = [
    ...(statuses.length > 0
      ? [`Its status is ${listed(statuses.map((each) => `"${each}"`))}, not "approved".`]
      : []),
    ...(unsigned ? [unsigned] : contentFaults(content, acts[1])),
    ...content.faults,
    ...strangers.map(
      ({ name, fingerprint }) =>
        `The key that signed as ${name}, ${fingerprint}, is not among those trusted.`,
    ),
  ];
  return { holds: faults.length === 0, trusted: trust !== undefined && strangers.length === 0, acts, faults };
}
