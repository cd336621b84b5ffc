import type { ChartBlock, ChartSeries, Point } from '#shared/document/chart';
import { toAxis } from './axes';
import { lookOf, type Look, type Theme } from './palette';

/** What every part of one chart is drawn from. */
export class Drawing {
  constructor(
    readonly block: ChartBlock,
    readonly theme: Theme,
  ) {}

  look(series: ChartSeries): Look {
    const names = [...new Set(this.block.series.map(({ name }) => name))];
    return lookOf(series.colour ?? names.indexOf(series.name), this.theme);
  }

  /** A point as ECharts wants it. A log axis has no place for zero or less. */
  pair(x: number, y: number | null): (number | null)[] {
    const { block } = this;
    const fits = y !== null && (block.y.scale !== 'log' || y > 0) && (block.x.scale !== 'log' || x > 0);
    const pair = [toAxis(block.x, x), fits ? toAxis(block.y, y) : null];
    return block.horizontal ? pair.reverse() : pair;
  }

  /** Lines of several currencies are named at their ends: thirty legend entries cannot be matched by eye. */
  get namesAtEnds(): boolean {
    const { series, horizontal } = this.block;
    const isCurrencyLine = ({ colour, draw, name }: ChartSeries): boolean =>
      typeof colour === 'object' && colour.currency === name && draw.startsWith('line');
    return !horizontal && series.length > 1 && series.every(isCurrencyLine);
  }
}

export function hasRange(point: Point): point is Point & { low: number; high: number } {
  return typeof point.low === 'number' && typeof point.high === 'number';
}
