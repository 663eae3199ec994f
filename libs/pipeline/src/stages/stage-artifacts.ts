import { systemArtifact } from '../artifacts';

// The names and series of the CDAP plugins that these stages stand in for.
export const ARGUMENT_SETTER_PLUGINS = systemArtifact('argument-setter-plugins', '1.1.1');
export const DATABASE_PLUGINS = systemArtifact('database-plugins', '2.12.0');
export const FIELD_ADDER = systemArtifact('field-adder', '2.1.0');
export const POSTGRESQL_PLUGIN = systemArtifact('postgresql-plugin', '1.11.0');
export const RUN_TRANSFORM_PLUGIN = systemArtifact('run-transform-plugin', '1.1.0');
export const TRANSFORM_PLUGINS = systemArtifact('transform-plugins', '2.12.0');
