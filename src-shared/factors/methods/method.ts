import type { Compute } from '../../compute';
import type { Block } from '../../document/blocks';
import type { Warning } from '../../document/warnings/warning';
import type { RateSeries, Side } from '../../rates/series';
import type { MethodSettings } from '../options';
import type { Estimate, MethodInfo } from '../result';
import type { PeerScope } from '../../peers/peers';

export interface MethodRequest {
  /** Cut to the window already: a method sees no other quote. */
  series: RateSeries;
  side: Side;
  /** In months, ascending. */
  horizons: readonly number[];
  /** One simulation serves them all. A wanted precision applies to the first. */
  confidences: readonly number[];
  settings: MethodSettings;
  /** Absent, they are the default peers up to the last quote. */
  peers?: PeerScope;
  /** Hears how much of a long simulation is done, from 0 to 1. */
  onProgress?(done: number): void;
}

export interface MethodOutput<Model = unknown> {
  /** One for each horizon and confidence. Build them with `estimatesOf`. */
  estimates: Estimate[];
  /** Only what the model alone knows, such as a heavy tail. The analysis adds the rest. */
  warnings?: Warning[];
  /** What was fitted, as plain JSON data. It is stored with the run. */
  model?: Model;
}

/** Exported as `method` from a file in this folder named `*.method.ts`, which is how it is found. */
export interface StressMethod<Model = unknown> extends MethodInfo {
  /** Its place in lists, lowest first. */
  order: number;
  /** Whether it takes days as independent, so that clustered volatility counts against it. */
  independentDays?: boolean;
  /** Whether it draws paths, and so takes most of a run's time. */
  simulated?: boolean;
  /** A sentence that must stand beside its results. */
  caveat?: string;
  /** Throws `Unavailable` if it has no factor at all. Call it through `runMethod`. */
  estimate(request: MethodRequest, compute: Compute): Promise<MethodOutput<Model>>;
  /** The fitted model, for the currency's page. */
  presentModel?(model: Model, currency: string): Block[];
}
