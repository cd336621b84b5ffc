import { spanOf } from '../../rates/series';
import type { RunContext } from '../analysis';
import { studyCurrency } from '../../factors/currency';
import type { MethodRequest } from '../../factors/methods/method';
import { settingsFor, type StressOptions } from '../../factors/options';
import { confidenceOf, ratingAt } from '../../factors/rating-scale';
import { subjectsOf } from '../../factors/scope';
import { checkNames } from '../../factors/compute-factors';
import { assumptionsPanel } from './assumptions-panel';
import { comparisonsPanel } from './comparisons-panel';
import { fitPanel } from './fit-panel';
import { PANEL_LABELS, PANELS, type DiagnosticsOptions, type Panel } from './options';
import type { DiagnosticsResult } from './result';
import { tailsPanel } from './tails-panel';

const EXAMINED_METHODS: Record<Panel, string[]> = {
  fit: ['bestfit'],
  tails: ['gev', 'pot'],
  assumptions: [],
  comparisons: [],
};

/** The study at one horizon, with no method that the panels leave alone, so that a refit never waits for a simulation. */
function examinedStudy(options: DiagnosticsOptions): StressOptions {
  const { currency, horizon, panels, choices } = options;
  return {
    ...options,
    horizons: [horizon],
    methods: ['historical', ...panels.flatMap((panel) => EXAMINED_METHODS[panel])],
    bootstrapTests: false,
    choices: { [currency]: { ...choices[currency], adoption: { methods: ['historical'], reason: '' } } },
  };
}

export async function runDiagnostics(
  options: DiagnosticsOptions,
  { data: sources, compute, progress }: RunContext<DiagnosticsResult>,
): Promise<DiagnosticsResult> {
  const { base, currency, side, horizon, bootstrapTests } = options;
  const [data, panelData] = options.ownPanel ? [sources.slice(0, -1), sources.at(-1)] : [sources];
  checkNames(options);
  const confidence = confidenceOf(options);
  const [subject] = subjectsOf(data[0], { ...options, panelData, currencies: [currency] });
  const { series } = subject;
  const panels = PANELS.filter((panel) => options.panels.includes(panel));
  const stage = (at: number, label: string) => (done: number) =>
    progress((at + done) / (panels.length + 1), label);

  const { detail, factors, warnings } = await studyCurrency(
    subject,
    examinedStudy(options),
    compute,
    stage(0, currency),
  );
  const result: DiagnosticsResult = {
    base,
    currency,
    side,
    horizon,
    confidence,
    rating: ratingAt(options.ratingScale, confidence),
    ...spanOf(series),
    counts: detail.counts,
    factors,
    worst: detail.worst[0] ?? null,
    warnings: warnings.filter(({ methods }) => methods?.length !== 0),
    suspectQuotes: warnings.find(({ code }) => code === 'suspect-quotes')?.message ?? null,
    adjustments: data.flatMap(({ adjustments }) => adjustments),
  };

  const settings = settingsFor(options, currency);
  for (const [at, panel] of panels.entries()) {
    const onProgress = stage(at + 1, PANEL_LABELS[panel]);
    const request: MethodRequest = {
      series,
      side,
      horizons: [horizon],
      confidences: [confidence],
      settings,
      onProgress,
    };
    onProgress(0);
    if (panel === 'fit')
      result.fit = await fitPanel(request, { bootstrapTests, findings: detail.findings }, compute);
    else if (panel === 'tails') result.tails = await tailsPanel(request, compute);
    else if (panel === 'assumptions') result.assumptions = await assumptionsPanel(request, options, compute);
    else result.comparisons = await comparisonsPanel(data, subject, options, compute, onProgress);
  }
  return result;
}
