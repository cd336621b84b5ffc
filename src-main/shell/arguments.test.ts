import { expect, it } from 'vitest';
import { launchOf } from './arguments';

it.each([
  [['app'], false, { kind: 'window' }],
  [['app', '--no-sandbox', '--'], false, { kind: 'window' }],
  [['electron', '--inspect=0', '.'], true, { kind: 'window' }],
  [['electron', '--no-sandbox', '/tailmark', 'q3.tailmark'], true, { kind: 'window', file: 'q3.tailmark' }],
  [['Tailmark.exe', 'C:\\My work\\q3'], false, { kind: 'window', file: 'C:\\My work\\q3' }],
  [['app', '--disable-gpu', '--', '--help'], false, { kind: 'command', args: ['--help'] }],
  [
    ['app', '--', 'runs', '--workspace', 'q3.tailmark'],
    false,
    { kind: 'command', args: ['runs', '--workspace', 'q3.tailmark'] },
  ],
  [['app', '--print-job=/tmp/Ab'], false, { kind: 'print', folder: '/tmp/Ab' }],
])('reads %j', (argv, isDefaultApp, launch) => {
  expect(launchOf(argv, isDefaultApp)).toEqual(launch);
});
