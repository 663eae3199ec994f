// What a step does, with every file that it needs already in hand and verified.
import type { PackageId } from '../file-names';
import type { Members } from '../json';

export interface PackageFile {
  readonly name: string;
  readonly bytes: Buffer;
}

/** A list of directives, or the bytes of a recipe file. */
export type RecipeSource = string[] | Buffer;

export interface RecipeWork {
  readonly kind: 'recipe';
  readonly name: string;
  readonly description: string;
  readonly directives: RecipeSource;
}

export interface PipelineWork {
  readonly kind: 'pipeline' | 'draft';
  readonly name: string;
  /** With `artifact` and `config`. */
  readonly exported: Members;
}

export interface DataWork {
  readonly kind: 'data';
  /** What the workspaces' ids start with. */
  readonly target: string;
  /** Set when the action creates the target. */
  readonly targetType?: 'dataset' | 'stream';
  readonly files: readonly PackageFile[];
  /** What each workspace starts with. */
  readonly directives?: RecipeSource;
}

export interface ArtifactWork {
  readonly kind: 'artifact';
  readonly name: string;
  readonly version: string;
  readonly code: Buffer;
  readonly parents: readonly string[];
  readonly properties: ReadonlyMap<string, string>;
}

export type Work =
  | RecipeWork
  | PipelineWork
  | DataWork
  | ArtifactWork
  | { readonly kind: 'instructions'; readonly instructions: readonly string[] }
  /** Its steps come earlier in the plan. */
  | { readonly kind: 'package'; readonly id: PackageId }
  | { readonly kind: 'unsupported' | 'broken'; readonly reason: string };

export interface Step {
  readonly of: PackageId;
  readonly type: string;
  readonly label: string;
  readonly work: Work;
}
