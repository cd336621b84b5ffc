import { flushSync, mount } from 'svelte';
import type { PrintPage } from '#shared/report/report-document';
import { fitToPaper } from './report/fit';
import Report from './report/Report.svelte';
import './styles/base.css';
import './styles/paper.css';

let drawn: ReturnType<typeof Report> | undefined;

const printPage: PrintPage = {
  async draw(report) {
    document.title = report.title;
    document.documentElement.classList.toggle('tabled', report.form === 'paper');
    // Charts measure their labels as they are drawn, so the fonts come first.
    await Promise.all(
      [400, 500, 600].map((weight) => document.fonts.load(`${weight} 1em Inter, Roboto`, 'Aξ†')),
    );
    drawn = mount(Report, { target: document.body, props: { report } });
    flushSync();
    await Promise.allSettled([...document.images].map((image) => image.decode()));
    await document.fonts.ready;
    await fitToPaper(report);
  },
  async number(pages) {
    drawn?.number(pages);
    flushSync();
  },
};

Object.assign(window, { printPage });
