import type { Task } from '#shared/compute';
import { gridReading, READ_GRID_TASK, type GridFile, type GridReading } from '#shared/grid/published';
import { fileFields, type FileContent } from '#shared/import/formats';
import { namingFile } from '../ambiguity';
import { openSheets } from '../files/open';
import { readGrid } from './read-grid';

export const readGridTask: Task<FileContent & GridReading, GridFile> = {
  name: READ_GRID_TASK,
  fromWindow: gridReading.extend(fileFields),
  run: ({ fileName, bytes, usualDecimal, ...reading }) =>
    namingFile(fileName, async () => readGrid(await openSheets({ fileName, bytes, usualDecimal }), reading)),
};
