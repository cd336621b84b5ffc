import type { RandomStream } from '../math/random';
import { normalCdf } from '../math/special';

const LAYERS = 256;
/** Where the tail starts when 256 layers of equal area cover the density (Marsaglia and Tsang, 2000). */
const TAIL_START = 3.6541528853610088;

const height = (x: number): number => Math.exp(-0.5 * x * x);

/** The layers' widths, from the base upwards. The base is widened to hold the tail's area too. */
const WIDTHS = new Float64Array(LAYERS + 1);
const AREA = TAIL_START * height(TAIL_START) + Math.sqrt(2 * Math.PI) * normalCdf(-TAIL_START);
WIDTHS[0] = AREA / height(TAIL_START);
WIDTHS[1] = TAIL_START;
for (let layer = 2; layer < LAYERS; layer++) {
  WIDTHS[layer] = Math.sqrt(-2 * Math.log(AREA / WIDTHS[layer - 1] + height(WIDTHS[layer - 1])));
}
const HEIGHTS = WIDTHS.map(height);

function tailDraw(random: RandomStream): number {
  for (;;) {
    const beyond = -Math.log(random.uniform()) / TAIL_START;
    if (-2 * Math.log(random.uniform()) > beyond * beyond) return TAIL_START + beyond;
  }
}

/** Standard normal draws by the ziggurat method: nearly always one random word and one product each. */
export function fillNormals(random: RandomStream, draws: Float64Array): void {
  for (let at = 0; at < draws.length;) {
    const word = random.bits() | 0;
    const layer = word & (LAYERS - 1);
    const x = ((word >> 8) + 0.5) * 2 ** -23 * WIDTHS[layer];
    if (Math.abs(x) < WIDTHS[layer + 1]) draws[at++] = x;
    else if (layer === 0) draws[at++] = Math.sign(x) * tailDraw(random);
    else if (HEIGHTS[layer] + random.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < height(x))
      draws[at++] = x;
  }
}
