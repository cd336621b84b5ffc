import { focusedRow } from '#shared/analyses/portfolio/focus';
import { portfolioOptions, type Focus, type PortfolioOptions } from '#shared/analyses/portfolio/options';
import type { PortfolioResult } from '#shared/analyses/portfolio/result';
import { parseInput } from '#shared/fields';
import { AnalysisState } from '../../app/analysis-state.svelte';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { DocumentEditor } from '../../app/document-editor.svelte';
import { remembered } from '../../app/remembered.svelte';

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
/** The same within a stored run that is being viewed. */
const viewed = $state<{ run?: number; focus?: Focus }>({});

export function shownFocus(): Focus | undefined {
  const run = analysis.viewed;
  return !run ? view.value.focus : run.id === viewed.run ? viewed.focus : run.options.focus;
}

export function focusOn(focus: Focus): void {
  if (analysis.viewed) Object.assign(viewed, { run: analysis.viewed.id, focus });
  else view.value.focus = focus;
}

export const analysis: AnalysisState<PortfolioOptions, PortfolioResult> = new AnalysisState({
  kind: 'portfolio',
  schema: portfolioOptions.overwrite((options) => ({ ...options, focus: undefined })),
  document: editor,
  request: () => ({ options: { ...editor.body, focus: view.value.focus }, sources: datasets.sources }),
  onView: () => (view.value.tab = 'summary'),
  async takeOver({ id, options, sources }) {
    const { focus, ...portfolio } = plain(options);
    if (!(await editor.openFromRun(portfolio, id))) return false;
    await datasets.chooseOwnerOf(sources[0]);
    view.value.focus = focus;
  },
  // A stored run keeps its sections, so one that leads with other figures than the screen is run again.
  toExport({ result, options, sources }) {
    const focus = shownFocus();
    if (focusedRow(result, focus) === focusedRow(result, options.focus)) return undefined;
    return analysis.start({ options: { ...options, focus }, sources });
  },
});
