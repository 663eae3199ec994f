import type { ArgumentKind, Parameter, Signature } from './syntax';

const PLACEHOLDERS: Record<ArgumentKind, (name: string) => string> = {
  column: (name) => `:${name}`,
  columns: (name) => `:${name},...`,
  text: (name) => `'${name}'`,
  texts: (name) => `'${name}',...`,
  number: (name) => `<${name}>`,
  numbers: (name) => `<${name}>,...`,
  boolean: (name) => `<${name}: true|false>`,
  booleans: (name) => `<${name}: true|false>,...`,
  identifier: (name) => `<${name}>`,
  ranges: () => "<low>:<high>='label',...",
  expression: (name) => `exp:{ ${name} }`,
  properties: () => 'prop:{ ... }',
};

export const KIND_DESCRIPTIONS: Record<ArgumentKind, string> = {
  column: 'a column',
  columns: 'a list of columns',
  text: 'text in quotes',
  texts: 'a list of texts',
  number: 'a number',
  numbers: 'a list of numbers',
  boolean: 'true or false',
  booleans: 'a list of booleans',
  identifier: 'a bare word',
  ranges: 'a list of ranges',
  expression: 'an expression',
  properties: 'a list of properties',
};

/** How a directive is written, such as `copy :source :destination [<force: true|false>]`. */
export function usageOf({ name, parameters }: Signature): string {
  return [name, ...parameters.map(placeholderOf)].join(' ');
}

function placeholderOf({ name, kind, optional }: Parameter): string {
  const placeholder = PLACEHOLDERS[kind](name);
  return optional ? `[${placeholder}]` : placeholder;
}
