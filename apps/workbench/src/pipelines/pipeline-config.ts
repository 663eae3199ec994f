export interface Plugin {
  readonly name: string;
  readonly type: string;
  readonly properties?: Readonly<Record<string, string>>;
}

export interface Stage {
  readonly name: string;
  readonly plugin: Plugin;
}

/** An export's `config`. What else it holds is passed on as it came. */
export interface PipelineConfig {
  readonly stages: readonly Stage[];
  readonly connections: readonly { readonly from: string; readonly to: string }[];
}

/** Empty text takes the property out. */
export function withProperty(
  config: PipelineConfig,
  stageName: string,
  name: string,
  value: string,
): PipelineConfig {
  const stages = config.stages.map((stage) => {
    if (stage.name !== stageName) return stage;
    const properties = new Map(Object.entries(stage.plugin.properties ?? {})).set(name, value);
    if (value === '') properties.delete(name);
    return { ...stage, plugin: { ...stage.plugin, properties: Object.fromEntries(properties) } };
  });
  return { ...config, stages };
}

/** The names in its macros, such as `dir` for `${dir}`. A function's call is no argument. */
export function argumentNames({ stages }: PipelineConfig): string[] {
  const values = stages.flatMap(({ plugin }) => Object.values(plugin.properties ?? {}));
  const macros = values.join('\n').matchAll(/\$\{([^${}()\n]+)\}/g);
  return [...new Set(Array.from(macros, ([, name]) => name.trim()))];
}
