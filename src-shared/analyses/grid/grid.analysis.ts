import type { Grid } from '../../grid/grid';
import type { Analysis } from '../analysis';
import { gridOptions, type GridOptions } from './options';
import { gridSections, gridText } from './present/sections';
import { runGrid } from './run';

export const gridAnalysis: Analysis<GridOptions, Grid> = {
  kind: 'grid',
  label: 'Grid',
  options: gridOptions,
  run: runGrid,
  present: gridSections,
  describe: (grid, { table }) => (table ? `${table.name}, imported: ` : '') + gridText(grid),
};
