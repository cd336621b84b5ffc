import type { MainEvent } from '#shared/api';
import { expect, test } from './support/app';
import { computingProcesses, setSimulationOption } from './support/computing';

test('a long run shows its time left, can be cancelled, and survives the death of a worker', async ({
  app,
}) => {
  const { page, electron } = app;
  const cpuSeconds = async () =>
    (await computingProcesses(electron)).reduce((sum, process) => sum + process.cpuSeconds, 0);
  const currencies = page.getByRole('group', { name: 'Currencies' }).last();
  await page.getByRole('button', { name: 'None' }).first().click();
  await currencies.getByLabel('GBP').check();

  await test.step('cancelling stops the work and stores nothing', async () => {
    await setSimulationOption(app, 'Paths', 1e9);
    await app.button('Run').click();
    await expect(page.locator('.card[data-busy]')).toContainText(/about \d+ (s|min) left/);
    await app.button('Cancel').click();
    await app.idle();
    await expect(async () => {
      const before = await cpuSeconds();
      await page.waitForTimeout(500);
      expect(Math.abs((await cpuSeconds()) - before)).toBeLessThan(0.02);
    }).toPass();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  await setSimulationOption(app, 'Paths', 5e6);
  await app.button('Run').click();
  await expect(page.getByText(/^Run 1:/)).toBeVisible({ timeout: 240_000 });
  const undisturbed = await app.table(/^Adopted stress factors/);

  await test.step('the chunk of a killed worker is redone', async () => {
    const [worker] = (await computingProcesses(electron)).sort((a, b) => b.cpuSeconds - a.cpuSeconds);
    await electron.evaluate(({ BrowserWindow }, pid) => {
      const [{ webContents }] = BrowserWindow.getAllWindows();
      const send = webContents.send.bind(webContents);
      webContents.send = (channel, event: MainEvent) => {
        send(channel, event);
        if (event.type !== 'progress') return;
        webContents.send = send;
        process.kill(pid, 'SIGKILL');
      };
    }, worker.pid);
    await app.button('Run').click();
    await expect(page.getByText(/^Run 2:/)).toBeVisible({ timeout: 240_000 });
    expect(await app.table(/^Adopted stress factors/)).toEqual(undisturbed);
    expect((await computingProcesses(electron)).map(({ pid }) => pid)).not.toContain(worker.pid);
  });
});
