import { EXAMPLE_PLAN } from '#shared/plans/example';
import { planFromFile } from '#shared/plans/file';
import { planSchema, type Plan } from '#shared/plans/plan';
import { DocumentEditor } from './document-editor.svelte';

/** The least plan that runs, to show the form. */
function starterPlan(): Plan {
  return planSchema.parse({
    name: 'New plan',
    periods: ['Year 1', 'Year 2', 'Year 3', 'Year 4', 'Year 5', 'Terminal'],
    risks: [
      {
        name: 'Growth',
        distribution: 'triangular',
        parameters: { minimum: ['-5%'], mode: ['2%'], maximum: ['5%'] },
      },
    ],
    lines: [{ name: 'Sales', opening: '100', cells: ['=PREV(Sales) * (1 + Growth)'] }],
    outputs: [{ line: 'Sales' }],
  });
}

export const planEditor = new DocumentEditor<Plan>({
  kind: 'plan',
  noun: 'plan',
  example: () => EXAMPLE_PLAN,
  blank: starterPlan,
  parse: (json) => planFromFile(json),
});
