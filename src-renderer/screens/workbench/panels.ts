import {
  diagnosticsOptions,
  PANELS,
  type DiagnosticsOptions,
  type Panel,
} from '#shared/analyses/diagnostics/options';
import type { DiagnosticsResult } from '#shared/analyses/diagnostics/result';
import type { Outcome } from '#shared/errors';
import { AnalysisState } from '../../app/analysis-state.svelte';
import { workbench } from './form.svelte';

export type PanelState = AnalysisState<DiagnosticsOptions, DiagnosticsResult>;

const common = { kind: 'diagnostics', schema: diagnosticsOptions };

/** All four panels, for storing and exporting. */
export const whole: PanelState = new AnalysisState({
  ...common,
  slot: 'workbench',
  request: () => workbench.requestFor(PANELS),
});

function stateOf(panel: Panel): PanelState {
  return new AnalysisState({
    ...common,
    slot: null,
    // A refit of the tails is quick enough to keep the charts moving during a drag.
    settleMs: panel === 'tails' ? 0 : 250,
    request: () => workbench.requestFor([panel]),
    takeOver: (run) => workbench.takeOver(run),
    toExport: (run) => (run.id !== null ? undefined : whole.current ? whole.stored() : whole.start()),
  });
}

export const PANEL_STATES = Object.fromEntries(PANELS.map((panel) => [panel, stateOf(panel)])) as Record<
  Panel,
  PanelState
>;

/** For a field's `error`: why the figure that the field governs is unavailable. */
export function reasonOf(outcome: Outcome<unknown> | undefined): string | undefined {
  return outcome?.ok === false ? outcome.reason : undefined;
}
