import type { Artifact } from './artifacts';
import type { Stage } from './contract/stage';

export interface PropertyDescription {
  readonly name: string;
  readonly description: string;
  readonly type: string;
  readonly required: boolean;
  readonly macroSupported: boolean;
}

export interface PluginDescription {
  readonly name: string;
  readonly type: string;
  readonly description: string;
  readonly className: string;
  readonly artifact: Artifact;
  readonly properties: Readonly<Record<string, PropertyDescription>>;
}

/** A stage as CDAP's artifact routes describe a plugin. */
export function describePlugin(stage: Stage): PluginDescription {
  const { name, type, summary, artifact } = stage;
  const properties = Object.entries(stage.properties).map(
    ([key, { traits, whenAbsent }]): PropertyDescription => ({
      name: key,
      description: traits.description,
      type: traits.type,
      required: whenAbsent === undefined,
      macroSupported: traits.takesMacros,
    }),
  );
  return {
    name,
    type,
    description: summary,
    className: `drover.${type}.${name}`,
    artifact,
    properties: Object.fromEntries(properties.map((each) => [each.name, each])),
  };
}
