import { flushSync } from 'svelte';
import type { Paper, ReportDocument } from '#shared/report/report-document';

const PIXELS_PER_MM = 96 / 25.4;
/** Between the margins that paper.css sets, less a little for rounding. */
const TEXT_HEIGHT_MM: Record<Paper, number> = { A4: 255, Letter: 237 };
const PAGE_SCALES = [0.96, 0.91, 0.86, 0.82, 0.74, 0.66];

function all(selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(selector)];
}

// Each pass measures everything before it changes anything, or each element would cost a layout of the whole report.
function fitTables(): void {
  const scales = all('[data-fit]').map((frame) => [frame, frame.clientWidth / frame.scrollWidth] as const);
  for (const [frame, scale] of scales) {
    if (scale < 1) (frame.firstElementChild as HTMLElement).style.zoom = String(scale * 0.98);
  }
}

/** Where type must keep its size, a table that is too wide breaks its words over lines. */
function wrapTables(): void {
  const wide = all('[data-fit]').filter((frame) => frame.scrollWidth > frame.clientWidth);
  for (const frame of wide) frame.classList.add('wrapped');
}

/** Scales are tried in turn, since smaller text also needs fewer lines. */
function fitToOnePage(section: HTMLElement, paper: Paper): void {
  for (const scale of PAGE_SCALES) {
    if (section.getBoundingClientRect().height / PIXELS_PER_MM <= TEXT_HEIGHT_MM[paper]) return;
    section.style.zoom = String(scale);
  }
}

/** Shrinks each table that is wider than the page, and a sheet that is longer than it. */
export async function fitToPaper({ paper, form }: ReportDocument): Promise<void> {
  if (form === 'paper') return wrapTables();
  fitTables();
  if (form === 'sheet') fitToOnePage(all('section')[0], paper);
  // The charts of a shrunken section learn their new width after the next frame.
  await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  flushSync();
}
