import { arg } from '@drover/engine';

export const localeArgument = arg
  .text('A language and a country, such as `de_DE`. `en_US` by default.')
  .orElse('en_US');
