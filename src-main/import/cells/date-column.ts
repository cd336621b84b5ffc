import { calendarOf, longDate, type Day } from '#shared/dates';
import { InputError } from '#shared/errors';
import { DATE_ORDER_LABELS, DATE_ORDERS, type DateOrder } from '#shared/import/formats';
import { Ambiguity } from '../ambiguity';
import { cellAt, placeOf, type Cell, type Sheet } from '../sheet';
import { dateShape, numberAsDate, type DateShape } from './dates';
import { quoted } from './text';

/** How much closer together one order must put the dates, to rule out the other place for a two-digit year. */
const CLEARLY_CLOSER = 5;
const MOST_REMEMBERED = 500_000;

interface Sighting<Shape extends DateShape = DateShape> {
  shape: Shape;
  row: number;
  column: number;
}
type OpenSighting = Sighting<DateShape & { kind: 'open' }>;

/** Reads the dates of a sheet in one order, decided from all of them. */
export class DateColumns {
  /** Null where no date depends on it. */
  readonly order: DateOrder | null;
  /** The dates are whole months or quarters. */
  readonly periods: boolean;
  /** A long table repeats each date many times. */
  readonly #seen = new Map<Cell, Sighting | null>();

  constructor(
    private readonly sheet: Sheet,
    rows: readonly number[],
    columns: readonly number[],
    given?: DateOrder,
  ) {
    for (const column of columns) for (const row of rows) this.#sight(row, column);
    const sightings = [...this.#seen.values()].filter((sighting) => sighting !== null);
    const open = sightings.filter((sighting): sighting is OpenSighting => sighting.shape.kind === 'open');
    const readable = open.filter(({ shape }) => DATE_ORDERS.some((order) => shape[order] !== null));
    const yearFirst = sightings.filter(({ shape }) => shape.kind === 'fixed' && shape.yearFirst);
    this.periods = sightings.length > 0 && sightings.every(({ shape }) => shape.kind === 'period');
    this.#refuseHalfConverted(yearFirst, readable);
    this.order = readable.length > 0 ? this.#decide(readable, given) : yearFirst.length > 0 ? 'ymd' : null;
  }

  dayAt(row: number, column: number): Day | null {
    const shape = this.#sight(row, column)?.shape;
    if (!shape) return null;
    if (shape.kind === 'open') return this.order && shape[this.order];
    // Among daily quotes, a row for a whole month is an average.
    return shape.kind === 'period' && !this.periods ? null : shape.day;
  }

  #sight(row: number, column: number): Sighting | null {
    const cell = cellAt(this.sheet, row, column);
    const known = this.#seen.get(cell);
    if (known !== undefined) return known;
    const shape = dateShape(cell) ?? numberAsDate(cell, this.sheet.date1904);
    const sighting = shape && { shape, row, column };
    if (this.#seen.size < MOST_REMEMBERED) this.#seen.set(cell, sighting);
    return sighting;
  }

  #example({ row, column }: Sighting): string {
    return `${quoted(cellAt(this.sheet, row, column))} on ${placeOf(this.sheet, row, column)}`;
  }

  #decide(dates: OpenSighting[], given?: DateOrder): DateOrder {
    const misfit = (order: DateOrder): OpenSighting | undefined =>
      dates.find(({ shape }) => shape[order] === null);
    const fitting = DATE_ORDERS.filter((order) => !misfit(order));
    if (fitting.length === 0) {
      const examples = new Set([misfit('mdy'), misfit('dmy')].map((date) => this.#example(date as Sighting)));
      throw new InputError(
        `Its dates are in more than one order: ${[...examples].join(' and ')}. Write them all in the same way.`,
      );
    }
    const shown =
      dates.find(({ shape }) => new Set(fitting.map((order) => shape[order])).size > 1) ?? dates[0];
    const ask = (message: string, orders: DateOrder[]): Ambiguity =>
      new Ambiguity(
        'dateOrder',
        message,
        orders.map((value) => ({
          value,
          label: `${longDate(Number(shown.shape[value]))} (${DATE_ORDER_LABELS[value].toLowerCase()})`,
        })),
      );
    if (given && fitting.includes(given)) return given;
    if (given) {
      const order = DATE_ORDER_LABELS[given].toLowerCase();
      throw ask(`${this.#example(misfit(given) as Sighting)} is not a date in the order ${order}.`, fitting);
    }
    const orders = withYearPlaced(dates, fitting);
    if (dates.every(({ shape }) => orders.every((order) => shape[order] === shape[orders[0]])))
      return orders[0];
    const readings = new Set(orders.map((order) => longDate(Number(shown.shape[order]))));
    throw ask(
      `Every date fits more than one order: ${this.#example(shown)} can be ${[...readings].join(' or ')}.`,
      orders,
    );
  }

  /** A spreadsheet in the other locale converts the dates that it can, swapping day and month, and leaves the rest as text. */
  #refuseHalfConverted(converted: Sighting[], left: OpenSighting[]): void {
    if (converted.length < 2 || left.length < 2) return;
    const early = ({ shape }: Sighting): boolean =>
      'day' in shape && calendarOf(Number(shape.day)).date <= 12;
    const months = new Set(
      converted.map(({ shape }) => 'day' in shape && calendarOf(Number(shape.day)).month),
    );
    if (months.size < 2 || !converted.every(early)) return;
    if (!left.every(({ shape }) => shape.dmy === null || shape.mdy === null)) return;
    throw new InputError(
      `A spreadsheet seems to have swapped day and month in some dates: those up to the 12th were converted (${this.#example(converted[0])}) and the others are still text (${this.#example(left[0])}). Import the original file.`,
    );
  }
}

/** With two-digit years, 13/04/26 also fits year-first. Read the wrong way, neighbouring rows lie years apart. */
function withYearPlaced(dates: OpenSighting[], orders: DateOrder[]): DateOrder[] {
  const yearLast = orders.filter((order) => order !== 'ymd');
  if (yearLast.length === 0 || yearLast.length === orders.length) return orders;
  const travel = (order: DateOrder): number =>
    dates.reduce(
      (sum, { shape }, at) => sum + Math.abs(Number(shape[order]) - Number(dates[at && at - 1].shape[order])),
      0,
    );
  const [first, last] = [travel('ymd'), Math.min(...yearLast.map(travel))];
  if (last * CLEARLY_CLOSER < first) return yearLast;
  return first * CLEARLY_CLOSER < last ? ['ymd'] : orders;
}
