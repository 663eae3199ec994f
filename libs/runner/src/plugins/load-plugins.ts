import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

import type { Catalog, Directive } from '@drover/engine';

import { droverVersion } from '../drover-version';
import { isCompatible } from './compatibility';
import type { InstalledModule } from './installed-module';
import { importInstalled } from './load-plugins-from-text';
import * as api from './plugin-api';

export type PluginApi = typeof api;

/** The exports of a module in the plugins folder. */
export interface Plugin {
  /** The versions of Drover, and of Node.js, that it supports. */
  readonly compatibility: readonly string[];
  directives?(drover: PluginApi): readonly Directive[];
}

/** A module's export `stages`, which only a pipeline calls. */
export interface StageMaker {
  readonly file: string;
  readonly make: (drover: unknown) => unknown;
  /** That of an installed module, which its stages cannot choose for themselves. */
  readonly artifact?: { readonly name: string; readonly version: string; readonly scope: 'USER' };
}

export interface LoadedPlugins {
  readonly directives: ReadonlyMap<string, Directive>;
  readonly stageMakers: readonly StageMaker[];
  /** One sentence for each module that was not loaded, which names it and says why. */
  readonly refusals: readonly string[];
}

const MODULE_FILE = /^[^.].*\.[cm]?js$/;
const DIRECTIVE_NAME = /^[A-Za-z_][\w-]*$/;

interface Candidate extends Pick<StageMaker, 'file' | 'artifact'> {
  readonly load: () => Promise<unknown>;
  /** A recipe names no version, so only an artifact's newest gives directives. */
  readonly isOutdated?: boolean;
}

/**
 * Loads every module in a folder, and then the installed ones, of which each artifact's newest must
 * come first. One that is refused does not keep the others out.
 */
export async function loadPlugins(
  folder: string | undefined,
  installed: readonly InstalledModule[],
  builtIn: Catalog,
): Promise<LoadedPlugins> {
  const directives = new Map<string, Directive>();
  const stageMakers: StageMaker[] = [];
  const refusals: string[] = [];
  const files = await candidatesIn(folder).catch((error: unknown) => {
    refusals.push(`The plugins folder cannot be read: ${messageOf(error)}`);
    return [];
  });

  for (const { file, artifact, load, isOutdated } of [...files, ...candidatesOf(installed)]) {
    try {
      const taken = new Set([...builtIn.names(), ...directives.keys()]);
      const plugin = pluginOf(await load());
      const loaded = isOutdated ? [] : directivesOf(plugin);
      for (const directive of loaded) checkDirective(directive, taken);
      for (const directive of loaded) directives.set(directive.name, directive);
      if (plugin.stages) stageMakers.push({ file, artifact, make: plugin.stages });
    } catch (error) {
      refusals.push(`The plugin ${file} was refused: ${messageOf(error)}`);
    }
  }
  return { directives, stageMakers, refusals };
}

async function candidatesIn(folder: string | undefined): Promise<Candidate[]> {
  if (!folder) return [];
  const files = (await readdir(folder)).filter((name) => MODULE_FILE.test(name)).sort();
  return files.map((file) => ({
    file,
    load: () => import(pathToFileURL(path.resolve(folder, file)).href),
  }));
}

function candidatesOf(installed: readonly InstalledModule[]): Candidate[] {
  return installed.map((module) => ({
    file: `${module.name} ${module.version}`,
    artifact: { name: module.name, version: module.version, scope: 'USER' },
    load: () => importInstalled(module),
    isOutdated: installed.find(({ name }) => name === module.name) !== module,
  }));
}

type Exports = Partial<Plugin> & { readonly stages?: StageMaker['make'] };

function pluginOf(module: unknown): Exports {
  const exported = module as Exports & { default?: Exports };
  const plugin: Exports = { ...exported.default, ...exported };
  const { compatibility } = plugin;
  if (!isListOfText(compatibility)) {
    throw new Error(`It must export 'compatibility', a list such as ['${droverVersion()}'].`);
  }
  if (!isCompatible(compatibility, droverVersion(), process.versions.node)) {
    const present = `Drover ${droverVersion()} on Node.js ${process.versions.node}`;
    throw new Error(`It supports ${compatibility.join(' or ')}, and this is ${present}.`);
  }
  return plugin;
}

function directivesOf(plugin: Exports): readonly Directive[] {
  if (plugin.directives === undefined && typeof plugin.stages === 'function') return [];
  const directives = typeof plugin.directives === 'function' ? plugin.directives(api) : undefined;
  if (directives?.[Symbol.iterator]) return directives;
  throw new Error(
    "It must export 'directives' or 'stages', a function that returns a list of them.",
  );
}

function checkDirective(directive: Partial<Directive>, taken: Set<string>): void {
  const { name = '', parameters, legacy = [] } = directive;
  if (!DIRECTIVE_NAME.test(name) || !parameters || typeof directive.compile !== 'function') {
    throw new Error("Each directive must come from 'defineDirective', with a name and 'compile'.");
  }
  if (legacy.length > parameters.length)
    throw new Error(`'${name}' has more marks than arguments.`);
  if (taken.has(name)) throw new Error(`There already is a directive '${name}'.`);
  taken.add(name);
}

function isListOfText(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
