import { builtInCatalog, FAMILIES, type Family } from '@drover/directives';
import type { Directive, Example } from '@drover/engine';
import { KIND_DESCRIPTIONS, usageOf } from '@drover/language';

import { code, codeBlock, page, table } from './markdown';
import { rowsTable } from './rows-table';

/** The pages by their paths under the reference folder. */
export function directivePages(): Map<string, string> {
  const pages = FAMILIES.map(
    (family) => [`directives/${family.folder}.md`, familyPage(family)] as const,
  );
  return new Map([['directives.md', indexPage()], ...pages]);
}

function directivesOf(family: Family): Directive[] {
  return family.directives.flatMap((name) => builtInCatalog.find(name) ?? []);
}

function indexPage(): string {
  const sections = FAMILIES.flatMap((family) => [
    `## ${family.title}`,
    table(
      ['Directive', 'Does'],
      directivesOf(family).map(({ name, summary }) => [
        `[${code(name)}](directives/${family.folder}.md#${name})`,
        summary,
      ]),
    ),
  ]);
  return page(['# Directives', 'See [Recipes](../recipes.md) for the syntax.', ...sections]);
}

function familyPage(family: Family): string {
  return page([`# ${family.title}`, ...directivesOf(family).flatMap(describeDirective)]);
}

function describeDirective(directive: Directive): string[] {
  const { name, summary, details = [], args, examples } = directive;
  const rows = Object.entries(args).map(([argument, { kind, description, whenAbsent }]) => [
    code(argument),
    KIND_DESCRIPTIONS[kind] + (whenAbsent ? ', optional' : ''),
    description,
  ]);
  return [
    `## ${name}`,
    summary,
    codeBlock([usageOf(directive)]),
    ...(rows.length > 0 ? [table(['Argument', 'Kind', 'Meaning'], rows)] : []),
    ...details,
    ...examples.flatMap(describeExample),
  ];
}

function describeExample(example: Example): string[] {
  const { title, recipe, input, output, types, rejected = [], warnings = [], error } = example;
  const notes = [
    ...(output?.length === 0 ? ['No row comes out.'] : []),
    ...rejected.map((number) => `A row is rejected with code ${number}.`),
    ...warnings.map((warning) => `It warns of ${code(warning)}.`),
    ...(error === undefined ? [] : [`It fails with ${code(error)}.`]),
  ];
  return [
    `**Example: ${title}**`,
    codeBlock([recipe].flat()),
    ...rowsTable('In', input),
    ...rowsTable('Out', output, types),
    ...(notes.length > 0 ? [notes.join(' ')] : []),
  ];
}
