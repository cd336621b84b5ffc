import type { DiagnosticsOptions } from '#shared/analyses/diagnostics/options';
import type { DiagnosticsResult } from '#shared/analyses/diagnostics/result';
import type { Outcome } from '#shared/errors';
import type { Runner } from '../../app/runner.svelte';

export type PanelRunner = Runner<DiagnosticsOptions, DiagnosticsResult>;

/** For a field's `error`: why the figure that the field governs is unavailable. */
export function reasonOf(outcome: Outcome<unknown> | undefined): string | undefined {
  return outcome?.ok === false ? outcome.reason : undefined;
}
