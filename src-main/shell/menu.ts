import { app, Menu, nativeTheme, shell, type MenuItemConstructorOptions as Item } from 'electron';
import { showAbout, showLicences } from './about';
import type { Desk } from './desk';
import { logPath } from './log';
import {
  backUp,
  backUpLocked,
  chooseWorkspace,
  newWorkspace,
  NOT_OPENED,
  reporting,
  restore,
} from './workspace-actions';

/** In the sidebar's order. */
const SCREENS = {
  overview: 'Overview',
  data: 'Data',
  grid: 'Grid',
  book: 'Book',
  monitor: 'Monitor',
  reports: 'Reports',
  stress: 'Stress factors',
  workbench: 'Workbench',
  backtest: 'Backtest',
  transactions: 'Transactions',
  portfolios: 'Portfolios',
  tail: 'Tail lab',
  plans: 'Plans',
  runs: 'Runs',
};

/** The first nine have a key: zero resets the zoom. */
const KEYED_SCREENS = 9;

const THEMES = { system: 'As the system', light: 'Light', dark: 'Dark' } as const;
const LINE: Item = { type: 'separator' };
const isMac = process.platform === 'darwin';

/** An item that the page carries out. */
function command(desk: Desk, id: string, label: string, accelerator?: string): Item {
  return { id, label, accelerator, click: () => desk.send(id) };
}

/** An item that the main process carries out. `failure` heads the message if it fails. */
function action(desk: Desk, item: Item, failure: string, work: (desk: Desk) => unknown): Item {
  return { ...item, click: () => void reporting(desk, failure, () => work(desk)) };
}

/** By way of the window, which asks about unfinished work. The role `quit` is taken for a shutdown, and does not. */
function quit(desk: Desk, label: string): Item {
  const click = (): void => (desk.current ? desk.current.window.close() : app.quit());
  return { id: 'quit', label, accelerator: 'CmdOrCtrl+Q', click };
}

function macAppMenu(desk: Desk): Item {
  const hiding: Item[] = [{ role: 'hide' }, { role: 'hideOthers' }, { role: 'unhide' }];
  return {
    role: 'appMenu',
    submenu: [
      { role: 'about' },
      LINE,
      { role: 'services' },
      LINE,
      ...hiding,
      LINE,
      quit(desk, 'Quit Tailmark'),
    ],
  };
}

function recentMenu(desk: Desk): Item {
  const submenu = desk.preferences.values.recent.slice(1).map((path, at) =>
    // A single ampersand would mark a shortcut letter.
    action(desk, { id: `recent:${at}`, label: path.replaceAll('&', '&&') }, NOT_OPENED, () =>
      desk.open(path, { create: false }),
    ),
  );
  return { label: 'Open recent', enabled: submenu.length > 0, submenu };
}

function fileMenu(desk: Desk): Item[] {
  return [
    action(
      desk,
      { id: 'new', label: 'New workspace…', accelerator: 'CmdOrCtrl+N' },
      'No workspace was made',
      newWorkspace,
    ),
    action(
      desk,
      { id: 'open', label: 'Open workspace…', accelerator: 'CmdOrCtrl+O' },
      NOT_OPENED,
      chooseWorkspace,
    ),
    recentMenu(desk),
    LINE,
    action(desk, { id: 'back-up', label: 'Back up…' }, 'No backup was made', backUp),
    action(
      desk,
      { id: 'back-up-locked', label: 'Back up with a passphrase…' },
      'No backup was made',
      backUpLocked,
    ),
    action(desk, { id: 'restore', label: 'Restore a backup…' }, 'Nothing was restored', restore),
    {
      label: 'Show workspace in folder',
      click: () => desk.current && shell.showItemInFolder(desk.current.db.name),
    },
    LINE,
    command(desk, 'team', 'Team and identities…'),
    command(desk, 'open-review', 'Open a review file…'),
    LINE,
    command(desk, 'import', 'Import rates…', 'CmdOrCtrl+I'),
    command(desk, 'run', 'Run', 'CmdOrCtrl+R'),
    command(desk, 'export-pdf', 'Export PDF…', 'CmdOrCtrl+P'),
    command(desk, 'export-xlsx', 'Export to Excel…', 'CmdOrCtrl+E'),
    LINE,
    isMac ? { role: 'close' } : quit(desk, 'Quit'),
  ];
}

function viewMenu(desk: Desk): Item[] {
  const screens = Object.entries(SCREENS).map(([id, title], at) =>
    command(desk, `screen:${id}`, title, at < KEYED_SCREENS ? `CmdOrCtrl+${at + 1}` : undefined),
  );
  const themes = (Object.keys(THEMES) as (keyof typeof THEMES)[]).map((theme): Item => ({
    id: `theme:${theme}`,
    label: THEMES[theme],
    type: 'radio',
    checked: theme === desk.preferences.values.theme,
    click: () => {
      nativeTheme.themeSource = theme;
      desk.preferences.update({ theme });
    },
  }));
  return [
    ...screens,
    LINE,
    { label: 'Theme', submenu: themes },
    { role: 'zoomIn', label: 'Zoom in', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut', label: 'Zoom out' },
    { role: 'resetZoom', label: 'Actual size' },
    { role: 'togglefullscreen', label: 'Full screen' },
  ];
}

function helpMenu(desk: Desk): Item[] {
  const notShown = 'The licences could not be shown';
  return [
    command(desk, 'glossary', 'Glossary', 'F1'),
    LINE,
    { label: 'Show log in folder', click: () => shell.showItemInFolder(logPath()) },
    action(desk, { id: 'licences', label: 'Third-party licences' }, notShown, showLicences),
    action(desk, { id: 'about', label: 'About Tailmark' }, notShown, showAbout),
  ];
}

export function installMenu(desk: Desk): void {
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [macAppMenu(desk)] : []),
      { label: '&File', submenu: fileMenu(desk) },
      { label: '&Edit', role: 'editMenu' },
      { label: '&View', submenu: viewMenu(desk) },
      ...(isMac ? [{ role: 'windowMenu' } satisfies Item] : []),
      { label: '&Help', role: 'help', submenu: helpMenu(desk) },
    ]),
  );
}
