import { longDate } from '../../../dates';
import { familyLabel } from '../../../distributions/families';
import {
  column,
  columnsOf,
  table,
  type Block,
  type Cell,
  type NoteBlock,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { asSentence, formatValue } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import { isSerious } from '../../../document/warnings/warning';
import { bootstrapNote, parameterTable, rankingTable } from '../../../inference/present-fit';
import { adoptedWarnings } from '../../../factors/adopted-warnings';
import { factorRow, horizonColumns, horizonPages } from '../../../factors/cells';
import { explainFactor } from './explain';
import { STRESS_METHODS } from '../../../factors/methods/registry';
import { adoptedMethods, choicesFor, type StressOptions } from '../../../factors/options';
import { methodsChart } from './charts';
import type { CurrencyResult, StressResult } from '../../../factors/result';
import { countsText, methodLabel } from '../../../factors/wording';
import { credibilityIn } from './peers';
import { credibilityChart } from '../../../factors/present-peers';
import { hasFactor } from '../../../factors/factor-table';

/** Each method's factors for one currency, with the adopted methods' names tinted. */
function methodTables(result: StressResult, options: StressOptions, currency: string): TableBlock[] {
  const factors = result.factors.filter((cell) => cell.currency === currency);
  const warnings = result.warnings.filter((warning) => warning.currency === currency);
  const methods = STRESS_METHODS.filter(({ id }) => factors.some(({ method }) => method === id));
  const adopted = adoptedMethods(options, currency);
  return horizonPages(result.horizons).map((horizons) =>
    table(`by-method:${horizons[0]}`, {
      title: `${currency}: stress factors by method`,
      columns: horizonColumns('Method', horizons),
      rows: methods.map(({ id, label, caveat }): Cell[] => {
        const own = factors.filter(({ method, horizon }) => method === id && horizons.includes(horizon));
        const [name, ...cells] = factorRow(label, own, warnings);
        const notes = [...(name.notes ?? []), ...(caveat ? [caveat] : [])];
        return [{ ...name, notes, strong: adopted.includes(id) }, ...cells];
      }),
    }),
  );
}

/** The ends of every interval. The error of the parameters stands apart from simulation noise. */
function intervalTables(result: StressResult, currency: string): TableBlock[] {
  const rows = result.factors
    .filter((cell) => cell.currency === currency && cell.low !== null)
    .sort(
      (a, b) =>
        result.methods.findIndex(({ id }) => id === a.method) -
        result.methods.findIndex(({ id }) => id === b.method),
    );
  if (rows.length === 0) return [];
  const withParameters = rows.some(({ parameterLow }) => parameterLow !== undefined);
  const ends = (id: string, group: string): TableBlock['columns'] =>
    columnsOf({ [`${id}Low`]: 'Low', [`${id}High`]: 'High' }, 'factor', group);
  return [
    table('intervals', {
      title: `${currency}: 95% intervals`,
      columns: [
        column('method', 'Method'),
        column('months', 'Months', 'integer'),
        column('factor', 'Factor', 'factor'),
        column('paths', 'Paths', 'integer'),
        ...ends(
          'own',
          rows.every(({ paths }) => paths) ? 'Simulation noise' : 'Simulation noise, or block bootstrap',
        ),
        ...(withParameters ? ends('parameter', 'Parameter uncertainty') : []),
      ],
      rows: rows.map((cell) => [
        methodLabel(result, cell.method),
        cell.horizon,
        cell.factor,
        cell.paths ?? null,
        cell.low,
        cell.high,
        ...(withParameters ? [cell.parameterLow ?? null, cell.parameterHigh ?? null] : []),
      ]),
    }),
  ];
}

function choiceNotes({ currency, fit }: CurrencyResult, options: StressOptions): NoteBlock[] {
  const { family, blockSize, blockSizeReason, threshold, thresholdReason, group } = choicesFor(
    options,
    currency,
  );
  const why = (reason?: string): string => (reason ? ` Reason: ${asSentence(reason)}` : '');
  const text = [
    family &&
      `The family is ${familyLabel(family.id)}${fit ? `, where the tests vote for ${familyLabel(fit.chosen)}` : ''}. Reason: ${asSentence(family.reason)}`,
    group && `It takes the factors of the ${group} peers.`,
    blockSize && `The block size is ${blockSize}.${why(blockSizeReason)}`,
    threshold &&
      `The threshold is the ${formatValue(threshold, 'confidence')} quantile.${why(thresholdReason)}`,
  ].filter(Boolean);
  return text.length > 0
    ? [{ type: 'note', tone: 'info', lead: 'Chosen by hand.', text: text.join(' ') }]
    : [];
}

function fitBlocks(detail: CurrencyResult, { keepZeros }: StressOptions): Block[] {
  const { currency, fit, family, bootstrapP, first, last, counts } = detail;
  if (!fit || !first || !last) return [];
  const ranking = rankingTable(fit, `${currency}: best fit to the daily returns`, family ?? undefined);
  const sample = `From ${longDate(first)} to ${longDate(last)}: ${countsText(counts, keepZeros)}`;
  return [
    { ...ranking, caption: `${sample} ${ranking.caption}` },
    ...(family && bootstrapP ? [bootstrapNote(family, bootstrapP)] : []),
  ];
}

/** One page. Its explanation is a first block of its own, which the screen swaps for that of the chosen horizon. */
export function currencySection(
  result: StressResult,
  options: StressOptions,
  detail: CurrencyResult,
): Section {
  const { currency, unavailable } = detail;
  const warnings = warningNotes(adoptedWarnings(result, currency).filter(isSerious));
  const isEmpty = unavailable !== null && !hasFactor(result, currency);
  const credibility = credibilityIn(result, detail);
  const isAlone = result.factors.every((cell) => cell.currency !== currency || cell.blend);
  const blocks: Block[] = isEmpty
    ? [{ type: 'note', text: `There is no factor. ${unavailable}` }, ...warnings]
    : [
        { type: 'note', text: explainFactor(result, detail, result.horizons[0]) },
        ...warnings,
        ...choiceNotes(detail, options),
        ...(credibility ? [credibilityChart(credibility)] : []),
        ...(isAlone ? [] : [methodsChart(result, currency)]),
        ...methodTables(result, options, currency),
        ...fitBlocks(detail, options),
      ];
  return {
    id: `currency:${currency}`,
    title: `${currency} against ${result.base}`,
    newPage: !isEmpty,
    blocks,
  };
}

/** What each method fitted. It is printed by default only where a bootstrap interval was asked for. */
export function modelsSection(result: StressResult, options: StressOptions, detail: CurrencyResult): Section {
  const { currency, fit, models } = detail;
  const blocks = [
    ...intervalTables(result, currency),
    ...(fit ? [parameterTable(fit, `${currency}: parameters fitted to the daily returns`)] : []),
    ...STRESS_METHODS.flatMap((method) =>
      method.id in models ? (method.presentModel?.(models[method.id], currency) ?? []) : [],
    ),
  ];
  const optional = !options.evtIntervals && !options.parameterUncertainty;
  return { id: `models:${currency}`, title: `${currency}: intervals and fitted models`, optional, blocks };
}
