import { longDate } from '../../../dates';
import type { FactsBlock, NoteBlock } from '../../../document/blocks';
import { counted, listed } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import { gravestFirst } from '../../../document/warnings/warning';
import { confidenceText, monthsText } from '../../../factors/wording';
import type { BacktestOptions } from '../options';
import type { BacktestResult } from '../result';
import { designText, scopeText } from './wording';

const MOST_WARNING_NOTES = 3;

export function designFacts(result: BacktestResult, options: BacktestOptions): FactsBlock {
  const { tested } = result;
  const fromToday =
    options.garchStart === 'today' ? '; GARCH paths start from the volatility on the day of calibration' : '';
  return {
    type: 'facts',
    facts: [
      { label: 'Rates', text: scopeText(result) },
      { label: 'Stress', text: `${monthsText(result.horizons)} at ${confidenceText(result)}` },
      {
        label: 'Design',
        text: `${options.walkForward ? 'Walk-forward' : 'One split'}, ${designText(options)}${fromToday}`,
      },
      ...(tested
        ? [{ label: 'Tested on', text: `${longDate(tested.first)} to ${longDate(tested.last)}` }]
        : []),
    ],
  };
}

/** One note for each kind of warning. Where many currencies share it, their own pages have the detail. */
export function runNotes({ warnings, adjustments }: BacktestResult): NoteBlock[] {
  const merged = [...new Set(warnings.map(({ code }) => code))].map((code) => {
    const alike = warnings.filter((warning) => warning.code === code);
    const message =
      alike.length > MOST_WARNING_NOTES
        ? `This concerns ${listed(alike.flatMap(({ currency }) => currency ?? []))}. Each currency’s page gives the dates.`
        : alike.map((warning) => warning.message).join(' ');
    return { ...alike[0], message };
  });
  const notes = warningNotes(gravestFirst(merged));
  const changes = adjustments.filter(({ kind }) => kind !== 'confirm' && kind !== 'misread');
  if (changes.length === 0) return notes;
  const text = `The dataset has ${counted(changes.length, 'adjustment')}, made with hindsight. A quote that was excluded cannot be a breach.`;
  return [...notes, { type: 'note', tone: 'info', lead: 'Adjusted data.', text }];
}
