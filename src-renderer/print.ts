import { flushSync, mount } from 'svelte';
import type { PrintPage } from '#shared/report/report-document';
import Report from './report/Report.svelte';
import './styles/base.css';
import './styles/paper.css';

let drawn: ReturnType<typeof Report> | undefined;

/** Shrinks each table that is wider than the page, so that nothing is cut at the edge. */
function fitTables(): void {
  const frames = [...document.querySelectorAll<HTMLElement>('[data-fit]')];
  const scales = frames.map((frame) => frame.clientWidth / frame.scrollWidth);
  frames.forEach((frame, at) => {
    if (scales[at] < 1) (frame.firstElementChild as HTMLElement).style.zoom = String(scales[at] * 0.98);
  });
}

const printPage: PrintPage = {
  async draw(report) {
    document.title = report.title;
    // Charts measure their labels as they are drawn, so the fonts come first.
    await Promise.all([400, 500, 600].map((weight) => document.fonts.load(`${weight} 1em Inter`, 'Aξ')));
    drawn = mount(Report, { target: document.body, props: { report } });
    flushSync();
    await Promise.allSettled([...document.images].map((image) => image.decode()));
    await document.fonts.ready;
    fitTables();
  },
  async number(pages) {
    drawn?.number(pages);
    flushSync();
  },
};

Object.assign(window, { printPage });
