import path from 'node:path';

import type { Plugin as DirectivePlugin, StageMaker } from '@drover/runner/plugins/load-plugins';

import { Property } from '../contract/property';
import type { Stage, StageType } from '../contract/stage';
import { parseVersion } from '../versions';
import * as api from './plugin-api';

export type PluginApi = typeof api;

/** The exports of a module in the plugins folder. */
export interface Plugin extends DirectivePlugin {
  stages?(drover: PluginApi): readonly Stage[];
}

export interface PluginStages {
  readonly stages: readonly Stage[];
  /** One sentence for each module whose stages were not loaded, which names it and says why. */
  readonly refusals: readonly string[];
}

const NEEDED_FUNCTIONS = new Map<StageType | undefined, readonly string[]>([
  ['batchsource', ['configure', 'read']],
  ['transform', ['start']],
  ['errortransform', ['start']],
  ['batchsink', ['encode', 'open']],
  ['action', ['run']],
]);

/** Makes the operator's stages. A module that is refused does not keep the others out. */
export function pluginStages(
  makers: readonly StageMaker[],
  builtInNamed: (name: string) => readonly Stage[],
): PluginStages {
  let stages: Stage[] = [];
  const refusals: string[] = [];
  for (const maker of makers) {
    const { file, make } = maker;
    try {
      const made = make(api);
      if (!Array.isArray(made)) throw new Error("Its 'stages' must return a list of stages.");
      const known = [...stages];
      for (const stage of made.map((each: Partial<Stage>) => completed(each, maker))) {
        refuseRepeat(stage, [...builtInNamed(stage.name), ...known]);
        known.push(stage);
      }
      stages = known;
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      refusals.push(`The plugin ${file} was refused: ${reason}`);
    }
  }
  return { stages, refusals };
}

/** A stage that names no artifact has one of its module's name. */
function completed(stage: Partial<Stage>, maker: StageMaker): Stage {
  const { name, type, properties = {} } = stage;
  const needed = NEEDED_FUNCTIONS.get(type);
  if (typeof name !== 'string' || name === '' || !needed) {
    const types = [...NEEDED_FUNCTIONS.keys()].join(', ');
    throw new Error(`Each stage needs a name, and one of the types ${types}.`);
  }
  const lacking = needed.find((member) => typeof Reflect.get(stage, member) !== 'function');
  if (lacking !== undefined) throw new Error(`The stage '${name}' needs a function '${lacking}'.`);
  if (!Object.values(properties).every((each) => each instanceof Property)) {
    throw new Error(`Each property of the stage '${name}' must come from 'property'.`);
  }

  const artifact = {
    name: path.parse(maker.file).name,
    version: '1.0.0',
    scope: 'USER',
    ...stage.artifact,
    ...maker.artifact,
  };
  parseVersion(artifact.version);
  return { summary: '', examples: [], ...stage, properties, artifact } as Stage;
}

function refuseRepeat({ name, type, artifact }: Stage, known: readonly Stage[]): void {
  const isSame = (other: Stage): boolean =>
    other.name === name &&
    other.type === type &&
    (other.artifact.scope === 'SYSTEM' ||
      (other.artifact.name === artifact.name && other.artifact.version === artifact.version));
  if (known.some(isSame)) throw new Error(`There already is a ${type} '${name}'.`);
}
