import type { Colour } from '#shared/document/chart';

export interface Theme {
  palette: readonly string[];
  ink: string;
  muted: string;
  danger: string;
  warning: string;
  grid: string;
  surface: string;
}

// Hues from the colour-blind-safe schemes of Okabe and Ito and of Paul Tol. Red is kept for what is rejected.
export const LIGHT: Theme = {
  palette: [
    '#0072b2',
    '#d98a00',
    '#00916a',
    '#b8579a',
    '#332288',
    '#3fa3dc',
    '#8a8a22',
    '#882255',
    '#5f6b7a',
    '#9a5b2e',
    '#117733',
    '#8062d6',
  ],
  ink: '#1b2330',
  muted: '#566171',
  danger: '#c5221a',
  warning: '#a86a00',
  grid: '#e4e8ee',
  surface: '#ffffff',
};

export const DARK: Theme = {
  palette: [
    '#4ba3e3',
    '#f0b040',
    '#35c49a',
    '#e08cc4',
    '#a79bf5',
    '#9adcf7',
    '#c9c95a',
    '#d86a9d',
    '#a9b4c2',
    '#cf9566',
    '#6cc070',
    '#c9b0ff',
  ],
  ink: '#e6e9ee',
  muted: '#a3adbb',
  danger: '#ff6f63',
  warning: '#f0bf68',
  grid: '#323944',
  surface: '#1c2027',
};

/** Shapes on a 10 by 10 grid, so that series differ in greyscale too. */
const SHAPES = [
  'M5 0.6a4.4 4.4 0 1 0 0 8.8a4.4 4.4 0 1 0 0-8.8z',
  'M1 1h8v8h-8z',
  'M5 0l5 9h-10z',
  'M5 0l5 5l-5 5l-5-5z',
  'M0 1h10l-5 9z',
];
export const CROSS =
  'M1.6 0l3.4 3.4l3.4-3.4l1.6 1.6l-3.4 3.4l3.4 3.4l-1.6 1.6l-3.4-3.4l-3.4 3.4l-1.6-1.6l3.4-3.4l-3.4-3.4z';

// The commonest currencies come first, so that they never share a colour.
const CURRENCIES =
  'USD GBP CHF JPY AUD SEK NOK RUB DKK BRL CAD EUR CNY PLN CZK HUF TRY ZAR MXN INR KRW SGD NZD HKD RON BGN ILS THB MYR IDR PHP ISK HRK TWD'.split(
    ' ',
  );

function placeOf(currency: string): number {
  const known = CURRENCIES.indexOf(currency);
  return known >= 0 ? known : [...currency].reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), 0) % 60;
}

export interface Look {
  colour: string;
  /** An SVG path. */
  shape: string;
}

export function lookOf(colour: Colour, theme: Theme): Look {
  if (typeof colour === 'string')
    return { colour: theme[colour], shape: SHAPES[colour === 'warning' ? 2 : 0] };
  const place = typeof colour === 'number' ? colour : placeOf(colour.currency);
  return { colour: theme.palette[place % theme.palette.length], shape: SHAPES[place % SHAPES.length] };
}
