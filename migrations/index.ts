import { CreateStore1797811200000 } from './1797811200000-create-store';
import { CreateSchemaRegistry1797811200001 } from './1797811200001-create-schema-registry';
import { CreateConnections1797811200002 } from './1797811200002-create-connections';

/** In order. A released migration is never edited: add another. */
export const MIGRATIONS = [
  CreateStore1797811200000,
  CreateSchemaRegistry1797811200001,
  CreateConnections1797811200002,
];
