import type { Command } from 'commander';
import { registerApproval } from '../grid/approval';
import { registerBuild } from '../grid/build';
import { registerFiles } from '../grid/files';
import { registerLists } from '../grid/lists';
import { registerPaper } from '../grid/paper';

export function register(program: Command): void {
  const grid = program
    .command('grid')
    .description('build, compare, publish and approve the grid of stress factors');
  for (const add of [registerBuild, registerLists, registerFiles, registerApproval, registerPaper]) add(grid);
}
