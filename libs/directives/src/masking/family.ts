import type { Family } from '../family';

export const masking: Family = {
  folder: 'masking',
  title: 'Hashing, masking and comparing',
  directives: ['hash', 'mask-number', 'mask-shuffle', 'quantize', 'text-distance', 'text-metric'],
};
