import { z } from 'zod';
import type { Book } from '../../analyses/book/present/list';
import type { Monitoring } from '../../analyses/monitor/result';
import { horizonField } from '../../factors/options';
import type { GridChange } from '../../grid/change';
import type { Red } from '../../grid/monitor';
import type { GridRecord } from '../../grid/record';
import { readHorizons, writeHorizons } from '../../factors/horizons';
import { option } from '../../option';
import { PAPERS } from '../report-document';
import type { TeamEvent } from '../../signing/team';

/** With both sides, this many fill the width of a page. */
export const MOST_PAPER_HORIZONS = 6;

export const paperOptions = z.object({
  horizons: option(
    z
      .array(horizonField)
      .min(1)
      .max(MOST_PAPER_HORIZONS, `A page holds ${MOST_PAPER_HORIZONS} horizons. The annexes have them all.`)
      .optional(),
    {
      label: 'Horizons (months)',
      flag: '--horizons <months>',
      usage: 'the horizons to print',
      absent: '1, 3, 6 and 12',
      read: readHorizons,
      write: writeHorizons,
    },
  ),
  commentary: option(
    z
      .string()
      .trim()
      .max(2000, 'The commentary has 2,000 characters at most, to fit the first page.')
      .default(''),
    {
      label: 'Commentary',
      flag: '--commentary <text>',
      usage: 'the team’s own words, for the first page',
    },
  ),
  organisation: option(z.string().trim().max(160).default(''), {
    label: 'Organisation',
    flag: '--organisation <name>',
    usage: 'printed at the head of each page',
  }),
  annexes: option(z.boolean().default(false), {
    label: 'With the annexes',
    flag: '--annexes',
    usage: 'add the full grid, a page for each currency, and validation',
  }),
  paper: option(z.enum(PAPERS).default('A4'), {
    label: 'Paper size',
    flag: '--paper <size>',
    usage: 'the paper size',
  }),
});
export type PaperOptions = z.infer<typeof paperOptions>;

/** All that a committee paper is written from. A grid from a file has nothing but itself. */
export interface PaperFacts {
  record: GridRecord;
  /** The approved grid that it replaces. */
  previous: { record: GridRecord; change: GridChange } | null;
  /** The team's own deals, never the example. */
  book: Book | null;
  /** The previous grid, from its effective date to this one's cut-off. */
  monitoring: Monitoring | null;
  reds: Red[];
  /** Keys enrolled or retired, and the second signature switched, since the last approval. */
  teamEvents: TeamEvent[];
  methodName(id: string): string;
}
