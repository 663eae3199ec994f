import type { PipelineConfig } from './pipeline-config';

export interface Place {
  readonly column: number;
  readonly row: number;
}

/** Each stage stands to the right of all that feed it, and level with the first of them if it can. */
export function placeStages({ stages, connections }: PipelineConfig): Map<string, Place> {
  const places = new Map<string, Place>();
  const nextRows: number[] = [];
  const begun = new Set<string>();

  const place = (name: string): void => {
    if (begun.has(name)) return;
    begun.add(name);
    const inputs = connections.filter(({ to }) => to === name).map(({ from }) => from);
    inputs.forEach(place);
    const before = inputs.flatMap((input) => places.get(input) ?? []);
    const column = Math.max(-1, ...before.map((each) => each.column)) + 1;
    const row = Math.max(nextRows.at(column) ?? 0, before.at(0)?.row ?? 0);
    nextRows[column] = row + 1;
    places.set(name, { column, row });
  };
  for (const { name } of stages) place(name);
  return places;
}
