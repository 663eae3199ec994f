import { defineFunction, gives, param } from '../../contract';

const x = param.any('x').orNull();

export const nulls = [
  defineFunction({
    name: 'coalesce',
    summary: 'The first argument that is not null, or null.',
    parameters: [x.rest()],
    returns: 'any',
    call: (values) => values.find((value) => value !== null) ?? null,
    examples: [...gives("coalesce(null, 'a', 'b')", 'a'), ...gives('coalesce(null)', null)],
  }),
  defineFunction({
    name: 'rcoalesce',
    summary: 'The last argument that is not null, or null.',
    parameters: [x.rest()],
    returns: 'any',
    call: (values) => values.findLast((value) => value !== null) ?? null,
    examples: gives("rcoalesce('a', 'b', null)", 'b'),
  }),
  defineFunction({
    name: 'IsNull',
    summary: 'Whether the value is null.',
    parameters: [x],
    returns: 'boolean',
    call: (value) => value === null,
    examples: gives("IsNull('')", 'false'),
  }),
  defineFunction({
    name: 'IsNotNull',
    summary: 'Whether the value is not null.',
    parameters: [x],
    returns: 'boolean',
    call: (value) => value !== null,
    examples: gives("IsNotNull('')", 'true'),
  }),
  defineFunction({
    name: 'NullToEmpty',
    summary: 'The value, or an empty string for null.',
    parameters: [x],
    returns: 'any',
    call: (value) => value ?? '',
    examples: gives('NullToEmpty(null)', ''),
  }),
  defineFunction({
    name: 'NullToZero',
    summary: 'The value, or the int 0 for null.',
    parameters: [x],
    returns: 'any',
    call: (value) => value ?? 0,
    examples: gives('NullToZero(null)', '0', 'Int'),
  }),
  defineFunction({
    name: 'NullToValue',
    summary: 'The value, or the fallback for null.',
    parameters: [x, param.any('fallback').orNull()],
    returns: 'any',
    call: (value, fallback) => value ?? fallback,
    examples: gives("NullToValue(null, 'n/a')", 'n/a'),
  }),
];
