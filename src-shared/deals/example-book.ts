import type { Balance, Deal, Obligor } from './deal';
import type { Terms } from './terms';

const USUAL: Omit<Terms, 'rating' | 'maturityMonths'> = {
  lossRatio: 0.011,
  lossHorizonRatio: 3,
  defaultVolatility: 0.005,
  lossFloor: 0.08,
  dilutionRatio: 0.02,
  dilutionSpike: 0.032,
  dilutionVolatility: 0.01,
  dilutionHorizonRatio: 1.3,
  unstressedDilution: 0,
  dso: 50,
  baseRate: 0.03,
  margin: 0.011,
  servicerFee: 0.005,
  backupServicerFee: 0.01,
  trusteeFee: 0.0005,
  otherFees: 0.001,
  creditDiscount: 0.05,
};

const BUYERS: Omit<Obligor, 'currency' | 'amount'>[] = [
  { name: 'Alder Retail', rating: 'BBB+', group: 'Alder Group' },
  { name: 'Alder Logistics', rating: 'BBB-', group: 'Alder Group' },
  { name: 'Birch Motors', rating: 'A-' },
  { name: 'Cedar Foods', rating: 'BB+' },
  { name: 'Elm Utilities', rating: 'AA-' },
  { name: 'Hazel Stores' },
  { name: 'Larch Marine', rating: 'BB' },
];
const LOCAL_BUYERS = ['North', 'South', 'East', 'West'];

/** A currency, millions of it, and the hedged share. */
type Line = [string, number, number?];

interface Sketch extends Partial<Deal> {
  /** The largest obligor's share of the first balance. */
  largest: number;
}

function example(
  at: number,
  trade: string,
  rating: string,
  maturityMonths: number,
  lines: Line[],
  { largest, ...rest }: Sketch,
): Deal {
  const balances = lines.map(([currency, millions, hedged = 0]): Balance => ({
    currency,
    amount: millions * 1e6,
    hedged,
  }));
  const [{ currency, amount }] = balances;
  const buyers = [
    ...[0, 3].map((step) => BUYERS[(at + step) % BUYERS.length]),
    ...LOCAL_BUYERS.map((region) => ({ name: `${trade} buyer ${region}` })),
  ];
  return {
    format: 'tailmark-deal/1',
    name: `Example: ${trade}`,
    example: true,
    base: 'EUR',
    methodology: 'sp',
    availableEnhancement: 0.25,
    rating,
    maturityMonths,
    ...USUAL,
    balances,
    obligors: buyers.map((buyer, place) => ({
      ...buyer,
      currency,
      amount: Math.round((amount * largest * 0.8 ** place) / 1000) * 1000,
    })),
    ...rest,
  };
}

const SKETCHES: [string, string, number, Line[], Sketch][] = [
  [
    'Machinery',
    'AA',
    3,
    [
      ['USD', 40, 0.5],
      ['EUR', 25],
      ['GBP', 8],
    ],
    { largest: 0.05, availableEnhancement: 0.29, guaranteeInPlace: 13e6 },
  ],
  [
    'Nordic paper',
    'AA',
    2,
    [
      ['SEK', 260],
      ['NOK', 140, 0.25],
      ['DKK', 60],
      ['EUR', 12],
    ],
    { largest: 0.06, methodology: 'fitch', availableEnhancement: 0.3, dso: 38 },
  ],
  [
    'Car parts',
    'AAA',
    3,
    [
      ['EUR', 70],
      ['MXN', 420],
      ['USD', 22, 1],
    ],
    { largest: 0.04, availableEnhancement: 0.26, guaranteeInPlace: 18e6 },
  ],
  [
    'Coffee',
    'A',
    4,
    [
      ['BRL', 110],
      ['USD', 14, 0.5],
    ],
    { largest: 0.05, availableEnhancement: 0.38, baseRate: 0.06, dso: 68 },
  ],
  [
    'Medicines',
    'AAA',
    2,
    [
      ['EUR', 95],
      ['CHF', 30, 0.8],
    ],
    {
      largest: 0.03,
      methodology: 'fitch',
      availableEnhancement: 0.26,
      guaranteeInPlace: 22e6,
      lossRatio: 0.006,
    },
  ],
  [
    'UK wholesale',
    'A',
    2,
    [['GBP', 32, 0.6]],
    { largest: 0.035, availableEnhancement: 0.28, dilutionRatio: 0.027, dilutionSpike: 0.04 },
  ],
  [
    'Electronics',
    'AA',
    3,
    [
      ['JPY', 5200, 0.7],
      ['KRW', 21000],
      ['SGD', 16],
      ['USD', 12, 1],
    ],
    { largest: 0.06, availableEnhancement: 0.35 },
  ],
  [
    'Mining supplies',
    'BBB',
    6,
    [
      ['AUD', 38, 0.5],
      ['ZAR', 240],
      ['CAD', 14],
    ],
    { largest: 0.08, availableEnhancement: 0.29, guaranteeInPlace: 6e6, dso: 72 },
  ],
  [
    'Textiles',
    'BBB',
    3,
    [
      ['EUR', 18],
      ['INR', 640, 0.4],
      ['CNY', 45, 0.4],
    ],
    { largest: 0.05, availableEnhancement: 0.25 },
  ],
  ['Freight', 'AA', 1, [['EUR', 44]], { largest: 0.07, availableEnhancement: 0.24, dso: 34 }],
  [
    'Packaging',
    'A',
    2,
    [
      ['EUR', 36],
      ['GBP', 6, 1],
      ['CHF', 5],
    ],
    { largest: 0.03, methodology: 'dbrs', availableEnhancement: 0.22 },
  ],
  [
    'Chemicals',
    'AA',
    3,
    [
      ['USD', 55, 0.9],
      ['CAD', 20, 0.9],
      ['EUR', 30],
    ],
    { largest: 0.04, methodology: 'fitch', availableEnhancement: 0.25, guaranteeInPlace: 14e6 },
  ],
];

/** Made-up deals and obligors, in currencies of the bundled sample. */
export const EXAMPLE_DEALS: readonly Deal[] = SKETCHES.map((sketch, at) => example(at, ...sketch));
