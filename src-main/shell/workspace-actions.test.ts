import { beforeEach, expect, it, vi } from 'vitest';
import { InputError } from '#shared/errors';
import type { Desk } from './desk';
import { openFirst } from './workspace-actions';

// This dialog comes before there is a window, and so before Playwright can stand in for it.
const electron = vi.hoisted(() => ({
  app: { quit: vi.fn(), getPath: vi.fn() },
  dialog: { showMessageBox: vi.fn(), showOpenDialog: vi.fn() },
}));
vi.mock('electron', () => electron);

const EARLIER = process.execPath;

function deskThatRefuses(refused: string) {
  const desk = {
    current: undefined as string | undefined,
    preferences: { values: { recent: [refused, 'deleted.tailmark', EARLIER] } },
    open(path: string) {
      if (path === refused) throw new InputError(`${path} is damaged.`);
      desk.current = path;
    },
  };
  return desk;
}

function press(...labels: RegExp[]) {
  electron.dialog.showMessageBox.mockImplementation(async (_, { buttons, detail }) => {
    expect(detail).toBe('last.tailmark is damaged.');
    const label = labels.shift()!;
    return { response: buttons.findIndex((button: string) => label.test(button)) };
  });
}

beforeEach(() => void vi.resetAllMocks());

it.each([
  ['the workspace before it', [/^Open node/], EARLIER],
  ['the question again after a cancelled choice', [/^Open another/, /^Open node/], EARLIER],
  ['a way out', [/^Quit/], undefined],
])('a start whose workspace is refused offers %s', async (_, labels, opened) => {
  const desk = deskThatRefuses('last.tailmark');
  electron.dialog.showOpenDialog.mockResolvedValue({ canceled: true });
  press(...labels);
  await openFirst(desk as unknown as Desk, 'last.tailmark', { create: false });
  expect(desk.current).toBe(opened);
  expect(electron.app.quit).toHaveBeenCalledTimes(opened ? 0 : 1);
});
