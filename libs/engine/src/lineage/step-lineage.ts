import { type Diagnostic, didYouMean, type Statement } from '@drover/language';

import type { Lineage, Source } from '../contract/lineage';
import type { RecipeDiagnostic } from '../run/recipe-error';
import {
  ANY_INPUT,
  joinOrigins,
  type KnownColumn,
  type KnownColumns,
  type Origin,
} from './known-columns';

export interface TraceState {
  readonly columns: KnownColumns;
  /** Every variable that the recipe assigns, since a step may read what a later one set. */
  readonly variables: Map<string, Origin>;
  readonly diagnostics: RecipeDiagnostic[];
}

/** Applies what one directive says of itself to the columns known so far. */
export class StepLineage implements Lineage {
  private readonly columns: KnownColumns;
  private readonly step: number;
  private readonly reported = new Set<string>();

  constructor(
    private readonly state: TraceState,
    private readonly statement: Statement,
    /** The names that `generate` stands for, where they are known. */
    private readonly generatedNames?: readonly string[],
  ) {
    this.columns = state.columns;
    this.step = statement.position;
  }

  read(sources: readonly Source[]): void {
    this.originOf(sources);
  }

  update(source: Source): void {
    const column = this.find(source);
    if (column) column.origin = joinOrigins([column.origin], this.step);
  }

  set(target: Source, sources: readonly Source[] | 'all'): void {
    const origin = this.originOf(sources);
    const column = this.columns.findNamed(nameOf(target));
    if (column) column.origin = origin;
    else this.add(nameOf(target), origin);
  }

  append(target: Source, sources: readonly Source[] | 'all'): void {
    this.add(nameOf(target), this.originOf(sources));
  }

  generate(prefix: string, sources: readonly Source[]): void {
    const origin = this.originOf(sources);
    for (const name of this.generatedNames ?? []) this.add(name, origin);
    if (this.generatedNames) return;
    this.columns.unknown.push({ prefix, origin, addedBy: this.step, taken: new Set() });
  }

  drop(sources: readonly Source[]): void {
    for (const source of sources) {
      const dropped = this.find(source);
      this.columns.named = this.columns.named.filter((column) => column !== dropped);
    }
  }

  keep(sources: readonly Source[]): void {
    const kept = new Set(sources.map((source) => this.find(source)));
    this.columns.named = this.columns.named.filter((column) => kept.has(column));
    this.columns.unknown = [];
  }

  dropOthers(): void {
    const { columns, step } = this;
    columns.named = columns.named.filter(({ origin }) => origin.steps.includes(step));
    columns.unknown = columns.unknown.filter(({ addedBy }) => addedBy === step);
  }

  rename(source: Source, target: Source): void {
    this.renameTo(this.find(source), nameOf(target));
  }

  swap(first: Source, second: Source): void {
    const [left, right] = [this.find(first), this.find(second)];
    this.renameTo(left, nameOf(second));
    this.renameTo(right, nameOf(first));
  }

  renameEach(newName: (name: string) => string): void {
    for (const column of this.columns.named) this.renameTo(column, newName(column.name));
    this.columns.unknown = this.columns.unknown.map(({ origin = ANY_INPUT, addedBy }) => ({
      prefix: '',
      origin: joinOrigins([origin], this.step),
      addedBy,
      taken: new Set(),
    }));
  }

  renameFirst(names: readonly string[]): void {
    const { columns } = this;
    // Positions are certain only up to the first columns that cannot be named.
    const firstUnknown = columns.unknown.at(0)?.addedBy ?? Infinity;
    const placed = columns.named.filter(({ addedBy }) => addedBy < firstUnknown);
    const unplaced = columns.named.slice(placed.length);
    const candidates = [...unplaced, ...columns.unknown].map(({ origin }) => origin ?? ANY_INPUT);

    names
      .slice(0, placed.length)
      .forEach((name, position) => this.renameTo(placed[position], name));
    if (candidates.length === 0) return;
    const origin = joinOrigins(candidates, this.step);
    const guessed = names.slice(placed.length).map((name) => ({ name, origin, addedBy: 0 }));
    columns.named = [...placed, ...guessed, ...unplaced];
  }

  assign(variable: string, sources: readonly Source[]): void {
    const { variables } = this.state;
    const earlier = variables.get(variable) ?? joinOrigins([]);
    variables.set(variable, earlier);
    variables.set(variable, joinOrigins([earlier, this.originOf(sources)]));
  }

  flag(problem: Pick<Diagnostic, 'code' | 'message' | 'hint' | 'span'>): void {
    const { line } = this.statement;
    this.state.diagnostics.push({ ...problem, severity: 'warning', step: this.step, line });
  }

  private add(name: string, origin: Origin): void {
    this.columns.named.push({ name, origin, addedBy: this.step });
  }

  private renameTo(column: KnownColumn | undefined, name: string): void {
    if (!column || column.name === name) return;
    column.name = name;
    column.origin = joinOrigins([column.origin], this.step);
  }

  private originOf(sources: readonly Source[] | 'all'): Origin {
    if (sources === 'all') return joinOrigins(this.columns.everyOrigin(), this.step);
    const origins = sources.map((source) => {
      const variable = typeof source === 'string' ? this.state.variables.get(source) : undefined;
      return variable ?? this.find(source)?.origin;
    });
    return joinOrigins(
      origins.filter((origin) => origin !== undefined),
      this.step,
    );
  }

  private find(source: Source): KnownColumn | undefined {
    const name = nameOf(source);
    // An expression gives only the `a` of `a.b`, which may be a column so named.
    const isDotted = typeof source === 'string' && !this.columns.findNamed(name);
    const dotted = isDotted
      ? this.columns.named.find((each) => each.name.startsWith(`${name}.`))
      : undefined;
    const column = this.columns.find(dotted?.name ?? name);
    if (column || this.reported.has(name)) return column;

    this.reported.add(name);
    const tokens = [...this.statement.arguments.values()];
    const token = tokens.find(({ value }) => [value].flat().includes(name));
    this.flag({
      code: 'unknown-column',
      message: `There is no column '${name}' at this step.`,
      hint: didYouMean(
        name,
        this.columns.named.map((each) => each.name),
      ),
      span: (token ?? this.statement).span,
    });
    return undefined;
  }
}

function nameOf(source: Source): string {
  return typeof source === 'string' ? source : source.name;
}
