// The entry point of every computing process: a utility process under Electron, a thread on the command line.
import { analysisOfKind } from './analyses';
import { taskNamed } from './catalogue';
import { serveJobs } from './serve';

serveJobs({ analysisOfKind, taskNamed });
