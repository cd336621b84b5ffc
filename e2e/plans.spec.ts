import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { expect, test, type App } from '#e2e/app';
import { readPdf } from '#testing/pdf';

function cell(app: App, path: string): Locator {
  return app.page.locator(`[data-path="${path}"]`);
}

async function type(app: App, path: string, text: string): Promise<void> {
  await cell(app, path).click();
  await app.page.keyboard.press('Backspace');
  await app.field('Cell').fill(text);
  await app.page.keyboard.press('Enter');
}

async function paste(app: App, text: string): Promise<void> {
  await app.electron.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text);
  await app.page.keyboard.press('ControlOrMeta+V');
}

test('the example opens on its chance of a covenant breach, and leads to its tail and its report', async ({
  app,
}) => {
  await app.open('Plans');
  await app.idle();
  await expect(app.page.getByText('Chance of a covenant breach')).toBeInViewport();
  const chances = await app.table('Chance of a breach, by period');
  expect(chances.map(([name]) => name)).toContain('Any covenant');
  // Equity falls below 8 in the first year about as often as the 3% event happens.
  expect(parseFloat(chances[0][1])).toBeCloseTo(3, 0);
  await app.expectAccessible();
  await app.screenshot('plans-covenants');

  expect((await app.table(/on the rating scale/))[0][4]).toBe('BB');

  await app.tab('Value').click();
  await expect(app.page.getByText('This run does not value the firm')).toBeVisible();
  await app.field('Discount rate').fill('8');
  await app.button('Run').click();
  await expect(app.page.getByText('Mean value (EUR m)')).toBeVisible();
  await app.idle();
  await app.screenshot('plans-value');

  await app.tab('Outputs over time').click();
  expect((await app.table(/recommended estimate/)).map(([name]) => name)).toContain('ES');
  const [, means] = await app.table(/target against mean/);
  expect(Math.abs(Number(means[1]) - 1.15)).toBeLessThan(0.08);
  await app.screenshot('plans-output');

  await app.tab('One period').click();
  await expect(app.page.getByText('Tornado: the risks')).toBeVisible();
  const estimates = await app.table(/Three estimates/);
  await app.screenshot('plans-period');

  const { text } = await readPdf(await app.exportRun('plan.pdf'));
  for (const words of [
    'Chance of a covenant breach',
    'Mean value',
    'fan chart',
    'Tornado',
    'Major loss (inferred)',
  ])
    expect(text).toContain(words);

  await app.button('Examine in Tail lab').click();
  await app.page.getByRole('heading', { level: 1, name: 'Tail lab' }).waitFor();
  await app.idle();
  const inLab = await app.table(/Three estimates/);
  estimates.forEach((row, at) => expect(Number(inLab[at][3])).toBeCloseTo(Number(row[3]), 1.9));
});

test('a plan is typed, pasted, mended, simulated and kept', async ({ app }) => {
  await app.open('Plans');
  await app.tab('Edit the plan').click();
  await cell(app, 'risks.0.parameters.mode.1').click();
  await app.screenshot('plans-editor');
  await app.button('More').click();
  await app.button('New plan').click();
  await expect(cell(app, 'lines.0.cells.1')).toHaveText('104.04');

  await cell(app, 'lines.1.name').click();
  await paste(app, 'Costs\t1.000,5\t90\t\t(5)\t90\t90\r\nProfit\t0\t0\t0\t0\t0\t0\r\n');
  await expect(app.page.locator('[data-path^="lines.1.cells"]')).toHaveText([
    '1,000.50',
    '90.00',
    '0.00',
    '-5.00',
    '90.00',
    '90.00',
  ]);
  await app.page.keyboard.press('ControlOrMeta+Z');
  await expect(cell(app, 'lines.1.name')).toHaveText('Add a line…');

  await type(app, 'lines.1.name', 'Margin');
  await type(app, 'lines.1.cells.0', '1.250.000,5');
  await expect(cell(app, 'lines.1.cells.0')).toHaveText(/^1,250,00/);
  const formula = app.field('Formula');
  for (const [text, problem] of [
    ['=Turnover', 'No risk or line is named "Turnover".'],
    ['=Margin + 1', 'A cycle: Margin → Margin. PREV reads the period before.'],
    ['=Sales / 0', 'Division by zero.'],
  ]) {
    await type(app, 'lines.1.cells.0', text);
    await cell(app, 'lines.1.cells.0').click();
    await expect(cell(app, 'lines.1.cells.0')).toHaveText(/#(NAME\?|CYCLE|DIV\/0!)/);
    await expect(formula).toHaveAccessibleDescription(problem);
  }
  await app.expectAccessible();
  await app.screenshot('plans-problem');

  await app.page.keyboard.type('=10% * ');
  await cell(app, 'lines.0.cells.0').click();
  await app.page.keyboard.press('Tab');
  await type(app, 'lines.0.name', '<b>Net sales</b>');
  await cell(app, 'lines.1.cells.0').click();
  await expect(formula).toHaveValue('=10% * [<b>Net sales</b>]');
  await expect(cell(app, 'lines.1.cells.0')).toHaveText('10.20');

  await type(app, 'conditions.0.name', 'Margin floor');
  await type(app, 'conditions.0.cells.0', 'Margin < 10.2');
  await app.field('Draws').fill('2000');
  await app.button('Run').click();
  await expect(app.page.getByText(/^Run \d+: New plan/)).toBeVisible({ timeout: 240_000 });
  // Growth is below its most likely value, 2% of a range from -5% to 5%, seven times in ten.
  const [[, firstYear]] = await app.table('Chance of a breach, by period');
  expect(Math.abs(parseFloat(firstYear) - 70)).toBeLessThan(4);

  await app.field('Name').fill('Renamed plan');
  expect((await app.table('Chance of a breach, by period'))[0][1]).toBe(firstYear);
  await app.button('Export…').click();
  await app.button('Use the earlier results').click();
  await expect(app.dialog).toContainText('Export run 1');
  await app.button('Cancel').click();

  const file = await app.willSave('plan.json');
  await app.button('More').click();
  await app.button('Export to a file…').click();
  await expect(app.page.getByRole('status').filter({ hasText: 'plan.json' })).toBeVisible();
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({ format: 'tailmark-plan', version: 1 });

  await app.restart();
  await app.tab('Edit the plan').click();
  await type(app, 'lines.1.name', 'Discarded');
  await app.willPick(file);
  await app.button('More').click();
  await app.button('Import from a file…').click();
  await app.button('Discard edits').click();
  await expect(cell(app, 'lines.1.name')).toHaveText('Margin');
});

test('the menus, correlations and copying work, and a fault in some draws leads to its cell', async ({
  app,
}) => {
  await app.open('Plans');
  await app.tab('Edit the plan').click();
  await app.button('More').click();
  await app.button('New plan').click();
  await app.button('Add').click();
  await app.button('Add a risk…').click();
  await app.page.keyboard.type('Shock\n');
  await app.field('Distribution').selectOption({ label: 'Normal' });
  await cell(app, 'risks.1.parameters.mean.0').click();
  await app.page.keyboard.type('1\n2\n');
  await expect(cell(app, 'risks.1.parameters.sd.5')).toHaveText('2');

  await app.button('Correlations…').click();
  await app.button('Add a correlation').click();
  await app.field('Correlation of pair 1').fill('1.5');
  await expect(app.field('Correlation of pair 1')).toHaveAccessibleDescription(/between -1 and 1/);
  await app.field('Correlation of pair 1').fill('-0.5');
  await app.button('Close').click();

  await type(app, 'lines.1.name', 'Root');
  await type(app, 'lines.1.cells.0', '=SQRT(Shock)');
  await cell(app, 'lines.1.cells.0').click();
  await app.page.keyboard.press('ControlOrMeta+C');
  expect((await app.electron.evaluate(({ clipboard }) => clipboard.readText())).trim()).toBe('1');
  await cell(app, 'lines.0.cells.3').click();
  await app.page.keyboard.press('ControlOrMeta+V');
  await expect(app.field('Formula')).toHaveValue('=SQRT(Shock)');

  await app.tab('One period').click();
  await app.button('Run').click();
  await expect(app.field('Formula')).toHaveAccessibleDescription(
    /^Root, Year 1: The square root.*some draws/,
  );
});
