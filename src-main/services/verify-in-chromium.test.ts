// Chromium's engine is newer than Node's and Electron's, and rounds `exp` and `log` differently.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Page } from '@playwright/test';
import { build, type Rolldown } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { compareResults } from '#shared/analyses/compare-results';
import { storedFormOf } from '#shared/analyses/stored-forms';
import { formatOneCopy } from '#testing/format-1';
import { recompute } from '#testing/recomputing-page';
import { servicesOn } from '#testing/services';
import { sourceConfig } from '../../scripts/vite-config.mjs';
import type { RunOrder } from '../jobs/messages';
import { listRuns } from '../store/runs';
import { openWorkspace } from '../store/workspace';
import { verifyRun } from './verify';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find(existsSync);

describe.skipIf(!executablePath)('in Chromium, if it is on the PATH', () => {
  let browser: Browser;
  let page: Page;

  beforeAll(async () => {
    const lib = { entry: 'testing/recomputing-page.ts', name: 'tailmark', formats: ['iife' as const] };
    const config = {
      ...sourceConfig(),
      logLevel: 'warn' as const,
      build: { write: false, minify: false, lib },
    };
    const [{ output }] = (await build({ ...config, configFile: false })) as Rolldown.RolldownOutput[];
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage();
    await page.addScriptTag({ content: output[0].code });
  });
  afterAll(() => browser?.close());

  const inChromium = async (order: RunOrder) =>
    JSON.parse(await page.evaluate(`tailmark.recompute(${JSON.stringify(JSON.stringify(order))})`));

  it('every run of the first release verifies', async () => {
    const services = servicesOn(openWorkspace(formatOneCopy(), { create: false }));
    services.pool.run = async (order) => ({ result: await inChromium(order) }) as never;
    const runs = listRuns(services.db);
    expect(runs).toHaveLength(10);
    for (const { id } of runs) {
      const verification = await verifyRun(services, id);
      expect(verification).toMatchObject({ matches: true, differences: [] });
      expect(verification.compared).toBeGreaterThan(30);
    }
  });

  it('fits of samples with light tails, which identify no hyperbolic law, agree with Node’s', async () => {
    for (let size = 100; size <= 400; size += 20) {
      const values = Array.from({ length: size }, (_, at) => (Math.sin(at * at) + Math.sin(at * size)) / 100);
      const order = { kind: 'fit', options: { sample: { name: 'Light tails', values } }, data: [] };
      const here = JSON.parse(await recompute(JSON.stringify(order)));
      expect(compareResults(storedFormOf('fit')!, here, await inChromium(order)).differences).toEqual([]);
    }
  });
});
