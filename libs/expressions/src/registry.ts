import { type Kind, lazyModule } from '@drover/values';

import type { MethodTable, Namespace } from './contract/function';

/** The folder of the functions that are called without a namespace. */
export const GLOBAL = 'global';

/** Each is a folder in `functions`, loaded only when an expression names it. */
export const NAMESPACES: readonly string[] = [
  'math',
  'decimal',
  'arithmetic',
  'number',
  'logical',
  'string',
  'strings',
  'escape',
  'bytes',
  'arrays',
  'dq',
  'datetime',
  'date',
  'json',
  'geo',
  'ddl',
];

/** Each is a folder in `methods`, loaded only when a method is called on one of its kinds. */
export const METHOD_TABLES = new Map<string, readonly (Kind | 'row')[] | 'all'>([
  ['string', ['string']],
  ['number', ['boolean', 'short', 'int', 'long', 'bigint', 'float', 'double', 'decimal']],
  ['decimal', ['decimal']],
  ['collection', ['array', 'list', 'set', 'map']],
  ['json', ['json-object', 'json-array', 'json-scalar']],
  ['row', ['row']],
  ['temporal', ['date', 'time', 'datetime', 'timestamp', 'opaque']],
  ['common', 'all'],
]);

export function loadNamespace(folder: string): Namespace {
  return lazyModule<Namespace>(`./functions/${folder}`, __filename)();
}

export function loadMethodTable(folder: string): MethodTable {
  return lazyModule<MethodTable>(`./methods/${folder}`, __filename)();
}
