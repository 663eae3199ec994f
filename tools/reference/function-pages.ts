import {
  listMethods,
  listNamespaces,
  type ReferenceEntry,
  type ReferenceSection,
  type FunctionExample,
} from '@drover/expressions';

import { code, page, table } from './markdown';
import { showCell } from './show-cell';

const SEE_ALSO = 'See [Expressions](../expressions.md) for the language.';

/** The pages by their paths under the reference folder. */
export function functionPages(): Map<string, string> {
  const headingOf = ({ name, title }: ReferenceSection): string =>
    name === '' ? title : `${code(`${name}:`)} ${title}`;
  return new Map([
    ['functions.md', sectionsPage('Functions', listNamespaces(), headingOf)],
    ['methods.md', sectionsPage('Methods', listMethods(), ({ title }) => title)],
  ]);
}

function sectionsPage(
  title: string,
  sections: readonly ReferenceSection[],
  headingOf: (section: ReferenceSection) => string,
): string {
  const blocks = sections.flatMap((section) => [
    `## ${headingOf(section)}`,
    table(['Call', 'Does', 'Examples'], section.entries.map(describeEntry)),
  ]);
  return page([`# ${title}`, SEE_ALSO, ...blocks]);
}

function describeEntry({ signatures, summary, aliases, examples }: ReferenceEntry): string[] {
  const otherNames = aliases.length > 0 ? ` Also ${aliases.map(code).join(', ')}.` : '';
  return [
    signatures.map(code).join('<br>'),
    summary + otherNames,
    examples.map(describeExample).join('<br>'),
  ];
}

function describeExample(example: FunctionExample): string {
  const { expression, input = {}, setup = [] } = example;
  const givens = [
    ...Object.entries(input).map(([name, cell]) => `${name} = ${showCell(cell)}`),
    ...[setup].flat().map(code),
  ];
  const outcome = 'fails' in example ? 'fails' : `gives ${showCell(example.result)}`;
  return `${code(expression)} ${outcome}${givens.length > 0 ? ` (with ${givens.join(', ')})` : ''}`;
}
