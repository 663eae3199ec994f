import type { Environment, SavedConnection, SavedRecipe } from '@drover/pipeline/environment';
import { localHost, type LocalSettings } from '@drover/runner/hosts/local-host';
import { JsonNumber, JsonObject, lazyModule, parseJson, ValueError } from '@drover/values';

import type { UsageError } from '../exit-codes';

const saved = lazyModule<typeof import('../saved-recipe')>('../saved-recipe', __filename);

/** The variables that Amazon's own tools read, by the properties of an S3 connection. */
const AWS_VARIABLES = {
  accessID: ['AWS_ACCESS_KEY_ID'],
  accessKey: ['AWS_SECRET_ACCESS_KEY'],
  sessionToken: ['AWS_SESSION_TOKEN'],
  endpoint: ['AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL'],
  region: ['AWS_REGION', 'AWS_DEFAULT_REGION'],
};
const SECRET_PROPERTY = /password|accessKey|token|secret/i;

export interface ServerOptions {
  readonly server?: string;
  readonly namespace?: string;
}

/** The command acts for its user, so a pipeline may reach any file, host and program. */
export function localEnvironment(local: LocalSettings, options: ServerOptions): Environment {
  const host = localHost(local);
  const { pluginsFolder, referenceFolder } = local;
  const limits = { fileRoots: 'any', allowedHosts: 'any', allowedCommands: 'any' } as const;
  return {
    settings: { ...limits, pluginsFolder, referenceFolder, s3Defaults: s3Defaults() },
    readSecret: (key) => Promise.resolve(key).then((name) => variableFor('secret', name)),
    readConnection: (name) => Promise.resolve(name).then(connectionNamed),
    readRecipe: (name, version) => fetchRecipe(name, version, options),
    readTable: (name) => host.readTable(name),
    readSchema: (id, version) => host.readSchema(id, version),
  };
}

function variableFor(kind: 'secret' | 'connection', name: string): string {
  const variable = `DROVER_${kind}_${name}`.toUpperCase().replace(/[^A-Z\d]/g, '_');
  const value = process.env[variable];
  if (value !== undefined) return value;
  throw new ValueError(`There is no ${kind} '${name}'.`, {
    hint: `Set the environment variable ${variable}.`,
  });
}

function connectionNamed(name: string): SavedConnection {
  const [properties, secrets] = [new Map<string, string>(), new Map<string, string>()];
  for (const [property, value] of objectIn(variableFor('connection', name), name).members) {
    const text = value instanceof JsonNumber ? value.text : value;
    if (typeof text === 'string')
      (SECRET_PROPERTY.test(property) ? secrets : properties).set(property, text);
  }
  return { properties, secrets };
}

/** The parser's own message could quote a password. */
function objectIn(text: string, connection: string): JsonObject {
  try {
    const json = parseJson(text);
    if (json instanceof JsonObject) return json;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
  }
  throw new ValueError(
    `The variable for the connection '${connection}' must hold its properties as a JSON object.`,
  );
}

async function fetchRecipe(
  name: string,
  version: number | undefined,
  { server, namespace }: ServerOptions,
): Promise<SavedRecipe> {
  if (server === undefined) {
    throw new ValueError(`The recipe '${name}' is saved on a server.`, {
      hint: 'Name the server with --server.',
    });
  }
  try {
    const { label, directives } = await saved().fetchRecipe(
      version === undefined ? name : `${name}@${version}`,
      server,
      namespace,
    );
    return { name, version: Number(label.slice(label.lastIndexOf('@') + 1)), directives };
  } catch (error) {
    const { message, hint } = error as UsageError;
    throw new ValueError(message, { hint });
  }
}

function s3Defaults(): Map<string, string> | undefined {
  const defaults = new Map<string, string>();
  for (const [property, variables] of Object.entries(AWS_VARIABLES)) {
    const value = variables.map((name) => process.env[name]).find(Boolean);
    if (value) defaults.set(property, value);
  }
  return defaults.has('accessID') ? defaults : undefined;
}
