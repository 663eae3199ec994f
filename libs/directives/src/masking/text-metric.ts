import { defineDirective } from '@drover/engine';

import { COMPARISON_ARGUMENTS, COMPARISON_DETAILS, comparisonStep } from './support/comparison';

export const textMetric = defineDirective({
  name: 'text-metric',
  summary: 'Appends a float that says how alike two texts are, from 0 to 1.',
  details: COMPARISON_DETAILS,
  args: COMPARISON_ARGUMENTS,
  legacy: ['word', 'column', 'column', 'column'],
  examples: [
    {
      title: 'measures the share of common words',
      recipe: "text-metric 'jaccard' :a :b :likeness",
      input: [{ a: 'red oak table', b: 'oak table top' }],
      output: [{ a: 'red oak table', b: 'oak table top', likeness: '0.5' }],
      types: { likeness: 'Float' },
    },
    {
      title: 'does not compare numbers, and warns',
      recipe: "text-metric 'identity' :a :b :likeness",
      input: [{ a: 7, b: 7 }],
      output: [{ a: '7', b: '7', likeness: '0.0' }],
      warnings: ['not-compared'],
    },
  ],
  lineage: ({ first, second, destination }, columns) =>
    columns.append(destination, [first, second]),
  compile: (args, { warn }) => comparisonStep('metric', args, warn),
});
