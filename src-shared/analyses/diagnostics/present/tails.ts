import type { Cell, Column, Section, TableBlock } from '../../../document/blocks';
import { formatValue } from '../../../document/format';
import { P_VALUE_COLUMNS, pValueCells } from '../../../inference/present-fit';
import { DEPENDENCE_NOTE, EXTREME_SHAPE } from '../../../factors/methods/evt';
import type { EvtKind } from '../../../factors/methods/evt-model';
import type { DiagnosticsResult, TailFit, TailModel, TailsPanel } from '../result';
import { optional, section } from './parts';
import {
  errorsChart,
  factorChart,
  meanExcessChart,
  returnLevelChart,
  shapeChart,
  TUNINGS,
} from './tail-charts';

const KINDS = ['gev', 'pot'] as const;
const FIVE_DECIMALS = { decimals: 5 };

function levelOf({ law }: TailFit): number {
  return law.kind === 'gev' ? law.params.location : law.params.threshold;
}

function fitsTable(panel: TailsPanel, { currency, horizon }: DiagnosticsResult): TableBlock {
  const rows = KINDS.map((kind): Cell[] => {
    const { at, fit } = panel[kind];
    const { method, label, format } = TUNINGS[kind];
    const name = { value: method, beside: `${label.toLowerCase()} ${formatValue(at, format)}` };
    if (!fit.ok) return [{ ...name, notes: [fit.reason] }, ...new Array<null>(8).fill(null)];
    const { law, fitted, standardErrors, tests } = fit.value;
    const errorOf = (parameter: string, decimals: number): string | undefined => {
      const error = standardErrors[parameter] ?? null;
      return error === null ? undefined : `s.e. ${formatValue(error, { decimals })}`;
    };
    const { scale, shape } = law.params;
    return [
      name,
      fitted,
      { value: levelOf(fit.value), beside: errorOf('location', 5) },
      { value: scale, beside: errorOf('scale', 5) },
      {
        value: shape,
        beside: errorOf('shape', 4),
        tone: Math.abs(shape) > EXTREME_SHAPE ? 'warning' : undefined,
      },
      law.kind === 'gev' ? law.extremalIndex : null,
      ...pValueCells(tests),
    ];
  });
  return {
    type: 'table',
    title: `${currency}: fits to ${formatValue(panel.losses, 'integer')} overlapping ${horizon}-month losses`,
    columns: [
      { label: 'Method' },
      { label: 'Maxima or excesses', format: 'integer' },
      { label: 'Location or threshold', format: FIVE_DECIMALS },
      { label: 'Scale', format: FIVE_DECIMALS },
      { label: 'Shape', format: 'factor' },
      { label: 'Extremal index', format: 'factor' },
      ...P_VALUE_COLUMNS,
    ],
    rows,
    caption: `A positive shape is a heavy tail. ${DEPENDENCE_NOTE} The standard errors are too small for the same reason.`,
  };
}

/** The numbers behind the charts against block size or threshold. */
function sweepTable(kind: EvtKind, { sweep }: TailModel): TableBlock {
  const { method, label, format } = TUNINGS[kind];
  const parameters = ['scale', 'shape'] as const;
  const general = (name: string): Column => ({ label: name, format: 'general' });
  return {
    type: 'table',
    title: `${method} fits by ${label.toLowerCase()}`,
    columns: [
      { label, format },
      { label: 'Factor', format: 'factor' },
      { label: 'Status' },
      { label: kind === 'gev' ? 'Maxima' : 'Excesses', format: 'integer' },
      general(kind === 'gev' ? 'Location' : 'Threshold loss'),
      ...['Scale', 'Standard error of scale', 'Shape', 'Standard error of shape'].map(general),
    ],
    rows: sweep.map(({ at, factor, status, reason, fit }): Cell[] => [
      at,
      factor,
      reason ?? status,
      fit && fit.fitted,
      fit && levelOf(fit),
      ...parameters.flatMap((name) => [fit && fit.law.params[name], fit && fit.standardErrors[name]]),
    ]),
  };
}

export function tailsSections(panel: TailsPanel, result: DiagnosticsResult): Section[] {
  const forBoth = (name: string, what: string, chart: typeof factorChart): Section[] =>
    KINDS.map((kind) => {
      const { method, label } = TUNINGS[kind];
      return section(
        'tails',
        `${kind}-${name}`,
        `${method} ${what} by ${label.toLowerCase()}`,
        chart(kind, panel[kind], result),
      );
    });
  return [
    ...forBoth('factor', 'factor', factorChart),
    ...KINDS.map((kind) =>
      section(
        'tails',
        `${kind}-return-levels`,
        `${TUNINGS[kind].method} return levels`,
        returnLevelChart(kind, panel[kind], result),
      ),
    ),
    section('tails', 'fits', 'Tail fits', fitsTable(panel, result)),
    ...forBoth('shape', 'shape', shapeChart).map(optional),
    ...forBoth('errors', 'standard errors', errorsChart).map(optional),
    section('tails', 'mean-residual-life', 'Mean residual life', meanExcessChart(panel, result)),
    ...KINDS.map((kind) => ({
      ...section('tails', `${kind}-sweep`, `${TUNINGS[kind].method} fits`, sweepTable(kind, panel[kind])),
      workbookOnly: true,
    })),
  ];
}
