import { longDate } from '../../dates';
import type { Analysis } from '../analysis';
import { monitorOptions, type MonitorOptions } from './options';
import { monitorSections } from './present/sections';
import type { MonitorResult } from './result';
import { runMonitor } from './run';

export const monitorAnalysis: Analysis<MonitorOptions, MonitorResult> = {
  kind: 'monitor',
  label: 'Monitor',
  options: monitorOptions,
  run: runMonitor,
  present: monitorSections,
  describe: ({ since, to }, { grid, rating }) =>
    `${grid} at ${rating}, from ${longDate(since)} to ${longDate(to)}`,
};
