import { column, columnsOf, table, type Cell, type Section, type TableBlock } from '../../../document/blocks';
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
  return table('fits', {
    title: `${currency}: fits to ${formatValue(panel.losses, 'integer')} overlapping ${horizon}-month losses`,
    columns: [
      column('method', 'Method'),
      column('maximaOrExcesses', 'Maxima or excesses', 'integer'),
      ...columnsOf({ locationOrThreshold: 'Location or threshold', scale: 'Scale' }, FIVE_DECIMALS),
      ...columnsOf({ shape: 'Shape', extremalIndex: 'Extremal index' }, 'factor'),
      ...P_VALUE_COLUMNS,
    ],
    rows,
    caption: `A positive shape is a heavy tail. ${DEPENDENCE_NOTE} The standard errors are too small for the same reason.`,
  });
}

/** The numbers behind the charts against block size or threshold. */
function sweepTable(kind: EvtKind, { sweep }: TailModel): TableBlock {
  const { method, label, format } = TUNINGS[kind];
  const parameters = ['scale', 'shape'] as const;
  return table('sweep', {
    title: `${method} fits by ${label.toLowerCase()}`,
    columns: [
      column('setting', label, format),
      column('factor', 'Factor', 'factor'),
      column('status', 'Status'),
      column('count', kind === 'gev' ? 'Maxima' : 'Excesses', 'integer'),
      column('location', kind === 'gev' ? 'Location' : 'Threshold loss', 'general'),
      ...columnsOf({ scale: 'Scale', scaleError: 'Standard error of scale' }, 'general'),
      ...columnsOf({ shape: 'Shape', shapeError: 'Standard error of shape' }, 'general'),
    ],
    rows: sweep.map(({ at, factor, status, reason, fit }): Cell[] => [
      at,
      factor,
      reason ?? status,
      fit && fit.fitted,
      fit && levelOf(fit),
      ...parameters.flatMap((name) => [fit && fit.law.params[name], fit && fit.standardErrors[name]]),
    ]),
  });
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
