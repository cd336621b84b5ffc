import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startRun } from '#main/services/runs';
import { addRun } from '#main/services/studies/parts';
import { studyFile } from '#main/services/studies/publish';
import { addVersion, createDataset, listDatasets } from '#main/store/datasets';
import { openWorkspace } from '#main/store/workspace';
import type { ReportDocument } from '#shared/report/report-document';
import { makeFolder, removeFolder } from './folders';
import { seriesOfChanges } from './rates';
import { servicesOn } from './services';

export const SIGN_OFF = { preparer: 'Zoë', reviewer: 'Åke', date: '2025-10-03' };
export const OVERRIDE = { currency: 'USD', horizon: 1, factor: 0.5, reason: 'Sanctions risk' };

export async function quarterlyStudy() {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  const services = servicesOn(openWorkspace(join(folder, 'team.tailmark'), { create: true }));
  const { db } = services;
  const dataset = createDataset(db, 'Rates');
  const importDays = (days: number, currency = 'USD') => {
    const changes = Array.from(
      { length: days },
      (_, at) => 0.004 * Math.sin(at * at) + (at === 620 ? 0.2 : 0),
    );
    addVersion(db, dataset, { series: [seriesOfChanges(currency, changes)], adjustments: [] }, {});
  };
  importDays(600);
  const options = { currencies: ['USD'], horizons: [1, 3], methods: ['historical'], to: '2002-03-28' };
  const stress = (more = {}) =>
    startRun(services, {
      kind: 'stress',
      options: { ...options, ...more },
      sources: [listDatasets(db)[0].source],
    });
  const id = await addRun(services, 'Quarterly', (await stress()).id);
  const printed = async () => JSON.parse(String(await studyFile(services, id, 'pdf'))) as ReportDocument;
  return { folder, services, db, id, importDays, stress, printed };
}
