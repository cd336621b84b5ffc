import { planSchema, type Plan } from './plan';

const INFERRED = 'Not in the paper: inferred from its results.';
const BALANCING =
  'Not in the paper: provisions, debt and working capital are set together so that the mean cash flows match its results.';
const ILLUSTRATIVE = 'Not in the paper: an illustration, which does not affect the cash flow.';

/** After Börner, Ernst and Hoffmann (2023). */
export const EXAMPLE_PLAN: Plan = planSchema.parse({
  name: 'Machinery firm (example)',
  unit: 'EUR m',
  note:
    'After Börner, Ernst and Hoffmann (2023). The paper does not give the rows marked as inferred, ' +
    'so this plan resembles its case and does not reproduce it.',
  periods: ['Year 1', 'Year 2', 'Year 3', 'Year 4', 'Year 5', 'Terminal'],
  risks: [
    {
      name: 'Sales growth',
      distribution: 'triangular',
      parameters: {
        minimum: ['1%', '1%', '1%', '1%', '0.5%', '0.5%'],
        mode: ['3%', '2.5%', '2%', '1.5%', '1%', '1%'],
        maximum: ['4%', '4%', '2.5%', '2.5%', '1.5%', '1.5%'],
      },
    },
    { name: 'Material deviation', distribution: 'normal', parameters: { mean: ['0%'], sd: ['5%'] } },
    { name: 'Personnel deviation', distribution: 'normal', parameters: { mean: ['0%'], sd: ['3%'] } },
    {
      name: 'Major loss',
      distribution: 'triangular',
      event: true,
      parameters: { probability: ['3%'], minimum: ['11.5'], mode: ['17.1'], maximum: ['22.7'] },
      inferred: true,
      note: INFERRED,
    },
  ],
  lines: [
    { name: 'Sales', opening: '75.2', cells: ['=PREV(Sales) * (1 + [Sales growth])'] },
    { name: 'Output', cells: ['=Sales + 0.1'] },
    { name: 'Material', cells: ['=54.5% * Output * (1 + [Material deviation])'] },
    { name: 'Personnel', cells: ['=25.7% * Output * (1 + [Personnel deviation])'] },
    { name: 'Other expenses', cells: ['=14.6% * Output'] },
    { name: 'Further expenses', cells: ['0.3'], inferred: true, note: INFERRED },
    {
      name: 'EBITDA',
      cells: ['=Output - Material - Personnel - [Other expenses] - [Further expenses] - [Major loss]'],
    },
    { name: 'Depreciation', cells: ['1.9'] },
    { name: 'Interest income', cells: ['0.1'] },
    { name: 'Interest expense', cells: ['0.95'] },
    {
      name: 'Earnings before tax',
      cells: ['=EBITDA - Depreciation + [Interest income] - [Interest expense]'],
    },
    { name: 'Tax', cells: ['=30% * [Earnings before tax]'], note: 'Refunded on a loss.' },
    { name: 'Net income', cells: ['=[Earnings before tax] - Tax'] },
    { name: 'Capex', cells: ['2.7', '2.7', '2.0', '1.4', '2.0', '2.6'] },
    { name: 'Change in provisions', cells: ['0.1'], inferred: true, note: BALANCING },
    {
      name: 'Change in debt',
      cells: ['1.83', '1.23', '0.68', '0.39', '0.80', '0.88'],
      inferred: true,
      note: BALANCING,
    },
    { name: 'Change in working capital', cells: ['0.3'], inferred: true, note: BALANCING },
    {
      name: 'Cash flow to equity',
      cells: [
        '=[Net income] + Depreciation + [Change in provisions] + [Change in debt] - Capex - [Change in working capital]',
      ],
    },
    {
      name: 'Equity',
      opening: '15',
      cells: ['=PREV(Equity) + [Net income]'],
      inferred: true,
      note: `${ILLUSTRATIVE} It is before distributions.`,
    },
  ],
  outputs: [{ line: 'Cash flow to equity' }, { line: 'Equity' }],
  conditions: [
    { name: 'Minimum equity', kind: 'covenant', cells: ['=Equity < 8'] },
    { name: 'Limit on a year’s loss', kind: 'covenant', cells: ['=[Net income] < -10'] },
    { name: 'Equity used up', kind: 'insolvency', cells: ['=Equity < 0'] },
  ].map((condition) => ({ ...condition, inferred: true, note: ILLUSTRATIVE })),
});
