import { CreateStore1797811200000 } from './1797811200000-create-store';
import { CreateSchemaRegistry1797811200001 } from './1797811200001-create-schema-registry';
import { CreateConnections1797811200002 } from './1797811200002-create-connections';
import { CreateSecureStore1797811200003 } from './1797811200003-create-secure-store';
import { CreateAuthentication1797811200004 } from './1797811200004-create-authentication';
import { CreateAuthorization1797811200005 } from './1797811200005-create-authorization';
import { CreatePipelines1797811200006 } from './1797811200006-create-pipelines';
import { CreateMetrics1797811200007 } from './1797811200007-create-metrics';
import { CreateArtifacts1797811200008 } from './1797811200008-create-artifacts';

/** In order. A released migration is never edited: add another. */
export const MIGRATIONS = [
  CreateStore1797811200000,
  CreateSchemaRegistry1797811200001,
  CreateConnections1797811200002,
  CreateSecureStore1797811200003,
  CreateAuthentication1797811200004,
  CreateAuthorization1797811200005,
  CreatePipelines1797811200006,
  CreateMetrics1797811200007,
  CreateArtifacts1797811200008,
];
