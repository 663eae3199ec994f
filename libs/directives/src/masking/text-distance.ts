import { defineDirective } from '@drover/engine';

import { COMPARISON_ARGUMENTS, COMPARISON_DETAILS, comparisonStep } from './support/comparison';

export const textDistance = defineDirective({
  name: 'text-distance',
  summary: 'Appends a float that says how far apart two texts are; 0 for equal ones.',
  details: COMPARISON_DETAILS,
  args: COMPARISON_ARGUMENTS,
  legacy: ['word', 'column', 'column', 'column'],
  examples: [
    {
      title: 'counts edits',
      recipe: "text-distance 'levenshtein' :a :b :edits",
      input: [{ a: 'kitten', b: 'sitting' }],
      output: [{ a: 'kitten', b: 'sitting', edits: '3.0' }],
      types: { edits: 'Float' },
    },
    {
      title: 'takes an unknown method for cosine, and warns',
      recipe: "text-distance 'levenstein' :a :b :edits",
      input: [{ a: 'kitten', b: 'sitting' }],
      output: [{ a: 'kitten', b: 'sitting', edits: '1.0' }],
      warnings: ['unknown-method'],
    },
  ],
  lineage: ({ first, second, destination }, columns) =>
    columns.append(destination, [first, second]),
  compile: (args, { warn }) => comparisonStep('distance', args, warn),
});
