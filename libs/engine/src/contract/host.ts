/** A table of text for lookups. Its first column is the key. */
export interface LookupTable {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export type SchemaType = 'avro' | 'protobuf-desc' | 'protobuf-binary' | 'copybook';

export interface RegisteredSchema {
  readonly type: SchemaType;
  readonly specification: Uint8Array;
}

/** All that a recipe can reach outside its rows. The server and the command each supply one. */
export interface Host {
  readonly environment: 'SERVICE' | 'TRANSFORM';
  /** The name of the service, or of the pipeline stage. */
  readonly name: string;
  /** The `host:port`s that a directive may call. The command, which acts for its user, allows any. */
  readonly allowedHosts: readonly string[] | 'any';
  /** The folder of the reference tables that the operator supplies, if there is one. */
  readonly referenceFolder?: string;
  /** Throws a `ValueError` that says where it looked, when there is no such table. */
  readTable(name: string): Promise<LookupTable>;
  /** The latest version by default. Throws a `ValueError` when there is no such schema. */
  readSchema(id: string, version?: number): Promise<RegisteredSchema>;
}

/** Whether the operator allows calls to `host:port`, given in lower case. */
export function allowsAddress(allowedHosts: Host['allowedHosts'], address: string): boolean {
  return allowedHosts === 'any' || allowedHosts.some((entry) => entry.toLowerCase() === address);
}
