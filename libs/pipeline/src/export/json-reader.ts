import { PipelineError, type Problem } from '../validation/problem';
import type { ArtifactRequest, JsonRecord, PipelineStage } from './pipeline';

export function isRecord(json: unknown): json is JsonRecord {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}

/** Reads the parts of an export, and gathers all that is wrong with their form. Null counts as absent. */
export class JsonReader {
  private readonly problems: Problem[] = [];

  /** Throws a `PipelineError` if any part was refused. */
  conclude<Result>(result: Result): Result {
    if (this.problems.length > 0) throw new PipelineError(this.problems);
    return result;
  }

  refuse(path: string, rule: string): void {
    this.problems.push({ message: `'${path}' ${rule}.`, causes: [] });
  }

  record(json: unknown, path: string): JsonRecord | undefined {
    if (isRecord(json)) return json;
    this.refuse(path, 'must be an object');
    return undefined;
  }

  /** Reads each object of a list, which may be absent. */
  list<Item>(json: unknown, path: string, read: (item: JsonRecord, path: string) => Item): Item[] {
    const items = json ?? [];
    if (!Array.isArray(items)) this.refuse(path, 'must be a list');
    return (Array.isArray(items) ? items : []).flatMap((item, index) => {
      const record = this.record(item, `${path}[${index}]`);
      return record ? [read(record, `${path}[${index}]`)] : [];
    });
  }

  name(json: unknown, path: string): string {
    if (typeof json === 'string' && json !== '') return json;
    this.refuse(path, 'must be text that is not empty');
    return '';
  }

  /** Empty text counts as absent too. */
  optionalText(json: unknown, path: string): string | undefined {
    const text = json ?? '';
    if (typeof text === 'string') return text || undefined;
    this.refuse(path, 'must be text');
    return undefined;
  }

  artifact(json: unknown, path: string): ArtifactRequest {
    const { name, version, scope } = this.record(json ?? {}, path) ?? {};
    return {
      name: this.optionalText(name, `${path}.name`),
      version: this.optionalText(version, `${path}.version`),
      scope: this.optionalText(scope, `${path}.scope`),
    };
  }

  stage(json: JsonRecord, path: string): PipelineStage {
    const name = this.name(json.name, `${path}.name`);
    const plugin = this.record(json.plugin, `${path}.plugin`);
    if (!plugin) return { name, plugin: { name: '', type: '', properties: new Map() } };
    return {
      name,
      plugin: {
        name: this.name(plugin.name, `${path}.plugin.name`),
        type: this.name(plugin.type, `${path}.plugin.type`),
        artifact: this.artifact(plugin.artifact, `${path}.plugin.artifact`),
        properties: this.properties(plugin.properties, `${path}.plugin.properties`),
      },
    };
  }

  /** Values should be text. One that is written as plain JSON, such as `true`, means its own text. */
  private properties(json: unknown, path: string): Map<string, string> {
    const given = Object.entries(this.record(json ?? {}, path) ?? {});
    return new Map(
      given
        .filter(([, value]) => value !== null && value !== undefined)
        .map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]),
    );
  }
}
