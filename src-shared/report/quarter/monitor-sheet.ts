import { heatTables, litTable, monitorVerdict, redsTable } from '../../analyses/monitor/present/sections';
import type { Monitoring } from '../../analyses/monitor/result';
import { longDate } from '../../dates';
import { counted } from '../../document/format';
import type { Red } from '../../grid/monitor';
import type { Paper, ReportDocument } from '../report-document';
import { exposedText, type BookBrief } from './book-brief';

/** What one page holds besides the heat map's rows. */
const ROWS_ON_A_PAGE = 42;
const LEAST_ROWS = 3;

export function monitorSheet(
  watched: Monitoring,
  reds: readonly Red[],
  book: BookBrief | null,
  paper: Paper,
): ReportDocument {
  const { options, result } = watched;
  const open = reds.filter(({ response }) => !response);
  const room = Math.max(
    LEAST_ROWS,
    Math.floor((ROWS_ON_A_PAGE - new Set(result.moves.map(({ currency }) => currency)).size) / 2),
  );
  const verdict = monitorVerdict(watched);
  const unanswered =
    open.length > 0 ? ` ${counted(open.length, 'breach awaits', 'breaches await')} a response.` : '';
  const blocks = [
    { ...verdict, text: verdict.text + unanswered },
    ...litTable(
      watched,
      book && !book.isExample ? (currency) => exposedText(book, currency) : undefined,
      room,
    ),
    ...heatTables(watched),
    ...redsTable(
      reds.filter(({ through, response }) => response && through > result.since).slice(0, LEAST_ROWS),
    ),
  ];
  return {
    form: 'sheet',
    title: `FX monitor against ${options.base}`,
    subtitle: `Rates to ${longDate(result.to)}`,
    organisation: '',
    logo: null,
    confidentiality: '',
    paper,
    draft: false,
    cover: [],
    sections: [{ id: 'monitor', title: 'Monitor', blocks }],
  };
}
