import type { LookupTable, RegisteredSchema } from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import type { Cut } from '@drover/formats/input/input-options';
import type { InstalledModule } from '@drover/runner/plugins/installed-module';
import type { DirectiveRules } from '@drover/runner/restricted-catalog';

/** What the operator allows and supplies. It is plain data, so that it can go to any thread. */
export interface EnvironmentSettings {
  /** With roots, a relative path starts at the first one; with `any`, at the working folder. */
  readonly fileRoots: readonly string[] | 'any';
  /** Absolute paths that are out of reach even within a root. A final * is any rest of a name. */
  readonly privatePaths?: readonly string[];
  readonly allowedHosts: readonly string[] | 'any';
  readonly allowedCommands: readonly string[] | 'any';
  readonly pluginsFolder?: string;
  /** The artifacts of the pipeline's namespace. */
  readonly installedModules?: readonly InstalledModule[];
  readonly referenceFolder?: string;
  readonly directiveRules?: DirectiveRules;
  /** The properties of an S3 connection, for a stage that gives no keys. Only the command has these. */
  readonly s3Defaults?: ReadonlyMap<string, string>;
}

export interface SavedConnection {
  /** Those that may be shown. */
  readonly properties: ReadonlyMap<string, string>;
  readonly secrets: ReadonlyMap<string, string>;
}

export interface SavedRecipe {
  readonly name: string;
  readonly version: number;
  readonly directives: readonly string[];
}

/**
 * What a pipeline can ask for by name. Arguments and results are plain data, so that the calls can
 * cross threads. Each rejects with a `ValueError` when the thing is missing or not the caller's to use.
 */
export interface Lookups {
  readSecret(key: string): Promise<string>;
  readConnection(name: string): Promise<SavedConnection>;
  /** The latest version by default. */
  readRecipe(name: string, version?: number): Promise<SavedRecipe>;
  readTable(name: string): Promise<LookupTable>;
  readSchema(id: string, version?: number): Promise<RegisteredSchema>;
}

/** The file that was uploaded to a workspace, and how its uploader said to read it. */
export interface UploadedFile {
  readonly file: ByteSource;
  readonly cut: Cut;
  readonly charset?: string;
}

/** All that a pipeline can reach outside its records. The server and the command each supply one. */
export interface Environment extends Lookups {
  readonly settings: EnvironmentSettings;
  /** Only a server has workspaces, and only the thread that reads the sources can open them. */
  readonly openWorkspace?: (id: string) => Promise<UploadedFile>;
}
