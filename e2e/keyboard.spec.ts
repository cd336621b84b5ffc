import { expect, test } from '#e2e/app';

test('factors are computed and explained by keyboard alone', async ({ app }) => {
  const press = async (...keys: string[]): Promise<void> => {
    for (const key of keys) await app.page.keyboard.press(key);
  };
  const chip = (name: string) => app.page.getByRole('checkbox', { name });
  await expect(app.page.getByRole('heading', { level: 1 })).toBeFocused();

  await app.button('None').first().press('Enter');
  await press('Tab', 'g', 'Space', 'u', 'Space', 'ArrowLeft');
  await expect(chip('TWD')).toBeFocused();
  await press('Tab');
  await expect(app.page.getByRole('toolbar').locator(':focus')).toHaveCount(0);
  await app.field('Horizons (months)').fill('1');
  await press('Enter');
  await expect(app.page.getByText(/^Run 1: GBP and USD/)).toBeVisible({ timeout: 240_000 });

  await app.button('Skip the options').press('Enter');
  await press('Tab');
  await expect(app.results.locator(':focus')).toHaveRole('button');

  const names = app.page.getByRole('rowheader').getByRole('button');
  await expect(names.last()).toHaveAttribute('tabindex', '-1');
  await names.first().press('ArrowDown');
  await press('Enter');
  await expect(app.results).toContainText('USD can lose');
});
