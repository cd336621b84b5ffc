import { flushSync } from 'svelte';
import type { Paper } from '#shared/report/report-document';

const PIXELS_PER_MM = 96 / 25.4;
/** Between the margins that paper.css sets. */
const TEXT_HEIGHT_MM: Record<Paper, number> = { A4: 257, Letter: 239.4 };
const SMALLEST_PAGE_SCALE = 0.84;
const SLACK = 0.98;

function shrink(selector: string, scaleOf: (element: HTMLElement) => number, target = (element: HTMLElement): HTMLElement => element): void {
  const elements = [...document.querySelectorAll<HTMLElement>(selector)];
  // All are measured before any is changed, or each would cost a layout of the whole report.
  elements.map(scaleOf).forEach((scale, at) => {
    if (scale < 1) target(elements[at]).style.zoom = String(scale * SLACK);
  });
}

/** Shrinks each table that is wider than the page, and each section that would only just spill off its own page. */
export async function fitToPaper(paper: Paper): Promise<void> {
  shrink('[data-fit]', (frame) => frame.clientWidth / frame.scrollWidth, (frame) => frame.firstElementChild as HTMLElement);
  shrink('section.newPage, section:first-of-type', ({ offsetHeight }) => {
    const scale = (TEXT_HEIGHT_MM[paper] * PIXELS_PER_MM - 4) / offsetHeight;
    return scale >= SMALLEST_PAGE_SCALE ? scale : 1;
  });
  // The charts of a shrunken section learn their new width after the next frame.
  await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  flushSync();
}
