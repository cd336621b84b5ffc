import type { ChartBlock, HeatmapBlock } from '#shared/document/chart';
import { escapeMarkup } from '#shared/document/escape';
import { chartHeight, chartOption } from './chart-option';
import { createChart } from './echarts';
import { legendOf } from './legend';
import { LIGHT } from './palette';

const WIDTH = 900;
const PLOT_HEIGHT = 380;
const MARGIN = 16;
const LINE = 20;
// Generous, since the file is opened with whatever font its reader has.
const LETTER_WIDTH = 6.8;
const PNG_SCALE = 2;

function text(content: string, x: number, y: number, size: number, weight = 400): string {
  return `<text x="${x}" y="${y}" font-family="Inter, Arial, sans-serif" font-size="${size}" font-weight="${weight}" fill="${LIGHT.ink}">${escapeMarkup(content)}</text>`;
}

/** A file that stands alone: the chart on white, with its title and legend. */
export function chartSvg(block: ChartBlock | HeatmapBlock): string {
  const width = WIDTH - 2 * MARGIN;
  const height = chartHeight(block, PLOT_HEIGHT);
  const chart = createChart(null, width, height);
  chart.setOption(chartOption(block, { theme: LIGHT, width, height }));
  const plot = chart.renderToSVGString();
  chart.dispose();

  let [x, y] = [MARGIN, MARGIN + LINE + 6];
  const legend = legendOf(block, LIGHT).map(({ name, key }) => {
    const room = 40 + name.length * LETTER_WIDTH;
    if (x + room > WIDTH && x > MARGIN) [x, y] = [MARGIN, y + LINE];
    const paths = key.map(
      (path) =>
        `<path ${Object.entries(path)
          .map(([attribute, value]) => `${attribute}="${value}"`)
          .join(' ')}/>`,
    );
    x += room;
    return `<g transform="translate(${x - room} ${y})">${paths.join('')}${text(name, 27, 9, 12)}</g>`;
  });
  const top = legend.length > 0 ? y + LINE : y;
  const size = `width="${WIDTH}" height="${Math.ceil(top + height + MARGIN)}"`;
  const title = text(block.title, MARGIN, MARGIN + 12, Math.min(15, (1.8 * width) / block.title.length), 600);
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}><rect ${size} fill="#fff"/>${title}${legend.join('')}<g transform="translate(${MARGIN} ${top})">${plot}</g></svg>`;
}

export async function chartPng(block: ChartBlock | HeatmapBlock): Promise<Uint8Array<ArrayBuffer>> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(chartSvg(block))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
