import type { Pipeline, PipelineStage } from '../export/pipeline';

/** The stages of a pipeline and the connections between them. What names no stage is left out. */
export class Graph {
  /** Each stage after all that lead to it. Those in a cycle, or after one, are not here. */
  readonly ordered: PipelineStage[] = [];
  private readonly byName = new Map<string, PipelineStage>();
  private readonly inputs = new Map<PipelineStage, Set<PipelineStage>>();
  private readonly outputs = new Map<PipelineStage, Set<PipelineStage>>();

  constructor({ stages, connections }: Pipeline) {
    for (const stage of stages) {
      if (this.byName.has(stage.name)) continue;
      this.byName.set(stage.name, stage);
      this.inputs.set(stage, new Set());
      this.outputs.set(stage, new Set());
    }
    for (const connection of connections) {
      const [from, to] = [this.byName.get(connection.from), this.byName.get(connection.to)];
      if (!from || !to) continue;
      this.outputs.get(from)?.add(to);
      this.inputs.get(to)?.add(from);
    }
    this.putInOrder();
  }

  /** The first of each name, in the export's order. */
  get stages(): PipelineStage[] {
    return [...this.byName.values()];
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  inputsOf(stage: PipelineStage): PipelineStage[] {
    return [...(this.inputs.get(stage) ?? [])];
  }

  outputsOf(stage: PipelineStage): PipelineStage[] {
    return [...(this.outputs.get(stage) ?? [])];
  }

  /** The stages that records come from, or go to. A connection with an action carries none. */
  dataInputsOf(stage: PipelineStage): PipelineStage[] {
    return isAction(stage) ? [] : this.inputsOf(stage).filter((each) => !isAction(each));
  }

  dataOutputsOf(stage: PipelineStage): PipelineStage[] {
    return isAction(stage) ? [] : this.outputsOf(stage).filter((each) => !isAction(each));
  }

  /** The stages that come after a data stage, or before one, at any distance. */
  beyondData(direction: 'after' | 'before'): Set<PipelineStage> {
    const next = (stage: PipelineStage): PipelineStage[] =>
      direction === 'after' ? this.outputsOf(stage) : this.inputsOf(stage);
    const found = new Set(this.stages.filter((stage) => !isAction(stage)).flatMap(next));
    for (const stage of found) for (const each of next(stage)) found.add(each);
    return found;
  }

  /** The stages of one cycle, in order, or none. */
  findCycle(): PipelineStage[] {
    const ordered = new Set(this.ordered);
    const isLeft = (stage: PipelineStage): boolean => !ordered.has(stage);
    const walked = new Set<PipelineStage>();
    // Every stage that is left has an input that is left, so walking back must come round.
    let stage = this.stages.find(isLeft);
    while (stage && !walked.has(stage)) {
      walked.add(stage);
      stage = this.inputsOf(stage).find(isLeft);
    }
    const path = [...walked];
    return stage ? [stage, ...path.slice(path.indexOf(stage) + 1).reverse()] : [];
  }

  private putInOrder(): void {
    const waiting = new Map(this.stages.map((stage) => [stage, this.inputsOf(stage).length]));
    for (const [stage, count] of waiting) if (count === 0) this.ordered.push(stage);
    for (const stage of this.ordered) {
      for (const output of this.outputsOf(stage)) {
        const count = (waiting.get(output) ?? 0) - 1;
        waiting.set(output, count);
        if (count === 0) this.ordered.push(output);
      }
    }
  }
}

export function isAction({ plugin }: PipelineStage): boolean {
  return plugin.type === 'action' || plugin.type === 'condition';
}

export function takesErrors({ plugin }: PipelineStage): boolean {
  return plugin.type === 'errortransform';
}
