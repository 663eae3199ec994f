import { FAMILIES } from '@drover/directives';
import type { Directive } from '@drover/engine';
import { type ArgumentKind, usageOf } from '@drover/language';

import type { DirectiveDto } from '../../directives/directive.dto';
import type { TaskContext } from '../task-context';

const TOKEN_TYPES: Record<ArgumentKind, string> = {
  column: 'COLUMN_NAME',
  columns: 'COLUMN_NAME_LIST',
  text: 'TEXT',
  texts: 'TEXT_LIST',
  number: 'NUMERIC',
  numbers: 'NUMERIC_LIST',
  boolean: 'BOOLEAN',
  booleans: 'BOOLEAN_LIST',
  identifier: 'IDENTIFIER',
  ranges: 'RANGES',
  expression: 'EXPRESSION',
  properties: 'PROPERTIES',
};

export interface DirectiveListing {
  readonly directives: DirectiveDto[];
  readonly aliases: DirectiveDto[];
  /** The names of both kinds that a recipe may not use. */
  readonly excluded: ReadonlySet<string>;
  /** Why each plugin that is not loaded was refused. */
  readonly refusals: readonly string[];
}

export function listDirectives(
  _input: object,
  { catalog, allowed }: TaskContext,
): DirectiveListing {
  const describeAll = (names: Iterable<string>): DirectiveDto[] =>
    [...names].sort().flatMap((name) => {
      const directive = allowed.find(name);
      return directive ? [describe(directive, name)] : [];
    });
  const names = [...catalog.names(), ...allowed.aliases.keys()];
  return {
    directives: describeAll(catalog.names()),
    aliases: describeAll(allowed.aliases.keys()),
    excluded: new Set(names.filter((name) => allowed.isExcluded(name))),
    refusals: catalog.plugins.refusals,
  };
}

function describe(directive: Directive, name: string): DirectiveDto {
  const family = FAMILIES.find(({ directives }) => directives.includes(directive.name));
  const tokens = directive.parameters.map((parameter, ordinal) => ({
    ordinal,
    optional: parameter.optional,
    name: parameter.name,
    type: TOKEN_TYPES[parameter.kind],
  }));
  return {
    directive: name,
    usage: usageOf({ ...directive, name }),
    description: directive.summary,
    scope: family ? 'SYSTEM' : 'USER',
    categories: [family?.folder ?? 'plugins'],
    arguments: { directive: name, tokens },
  };
}
