import { focusedRow } from '#shared/analyses/portfolio/focus';
import { portfolioOptions, type Focus, type PortfolioOptions } from '#shared/analyses/portfolio/options';
import type { PortfolioResult } from '#shared/analyses/portfolio/result';
import type { Run, StoredRun } from '#shared/analyses/run';
import { parseInput } from '#shared/fields';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { DocumentEditor } from '../../app/document-editor.svelte';
import { remembered } from '../../app/remembered.svelte';
import { requestKey, runnerFor } from '../../app/runner.svelte';

type PortfolioRun = Run<PortfolioOptions, PortfolioResult>;

function example(): PortfolioOptions {
  return portfolioOptions.parse({
    name: 'Example: three currencies',
    example: true,
    positions: [
      { currency: 'USD', amount: 5_000_000 },
      { currency: 'GBP', amount: 3_000_000 },
      { currency: 'SEK', amount: 2_000_000 },
    ],
  });
}

export function blankPortfolio(): PortfolioOptions {
  return { ...example(), name: 'New portfolio', example: undefined, positions: [] };
}

export const editor = new DocumentEditor<PortfolioOptions>({
  kind: 'portfolio',
  noun: 'portfolio',
  example,
  blank: blankPortfolio,
  parse: (json) => parseInput(portfolioOptions, json),
});

/** What is looked at. Changing it needs no new run. */
export const view = remembered<{ tab: string; focus?: Focus }>('portfolio:view', { tab: 'summary' });

export const runner = runnerFor<PortfolioOptions, PortfolioResult>('portfolio');

function optionsWith(focus: Focus | undefined): PortfolioOptions {
  return plain({ ...editor.body, focus });
}

export function isStale(): boolean {
  return runner.isStale(optionsWith(runner.run?.options.focus), datasets.sources);
}

export async function runPortfolio(): Promise<void> {
  await runner.start(optionsWith(view.value.focus), datasets.sources);
}

/** A stored run keeps its sections, so one that leads with other figures than the screen is run again for an export. */
export async function runAsShown(): Promise<PortfolioRun | undefined> {
  const { run } = runner;
  if (!run) return undefined;
  const { focus } = view.value;
  if (focusedRow(run.result, focus) === focusedRow(run.result, run.options.focus)) return runner.stored();
  return runner.start(isStale() ? { ...run.options, focus } : optionsWith(focus), run.sources);
}

export async function openRun(stored: StoredRun): Promise<void> {
  const run = stored as PortfolioRun;
  const { focus, ...portfolio } = plain(run.options);
  if (!(await editor.open(portfolio))) return;
  view.value = { tab: 'summary', focus };
  runner.show(run, requestKey(optionsWith(focus), run.sources));
}
