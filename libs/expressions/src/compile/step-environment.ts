import { Column, type StepContext } from '@drover/engine';
import { nearestName } from '@drover/language';

import { ContextValue, RowValue } from '../contract/this-and-ctx';
import type { Evaluate } from './frame';
import type { Environment } from './scope';

export type NameSources = Pick<StepContext, 'host' | 'column' | 'variable' | 'warn'>;

/** The names of a directive: `this` and `ctx`, then variables, then columns, and otherwise null. */
export function stepEnvironment(context: NameSources): Environment {
  const columns = new Map<string, Column>();
  const columnNamed = (name: string): Column => {
    const column = columns.get(name) ?? context.column(name);
    columns.set(name, column);
    return column;
  };

  return {
    caller: context,
    read(name, use) {
      if (name === 'ctx') return () => new ContextValue(context.host);
      // The row is reused, so only a copy of it may become a value that is kept.
      if (name === 'this') return ({ row }) => new RowValue(use === 'receiver' ? row : row.copy());

      const variable = context.variable(name);
      const column = columnNamed(name);
      if (use === 'probe') {
        const probe = probeOf(column);
        return (frame) => (variable.value === undefined ? probe(frame) : variable.value);
      }
      return ({ row }) => {
        if (variable.value !== undefined) return variable.value;
        const slot = column.slotIn(row.shape);
        return slot < 0 ? null : row.valueIn(slot);
      };
    },
    find(name) {
      const variable = context.variable(name);
      const column = new Column(name);
      return ({ row }) => (variable.value === undefined ? row.get(column) : variable.value);
    },
  };
}

/** Reads a column that may be absent on purpose: only a likely misspelling is warned about. */
function probeOf(reported: Column): Evaluate {
  const quiet = new Column(reported.name);
  let hasMissed = false;
  return ({ row }) => {
    if (row.has(quiet)) return row.get(reported) ?? null;
    if (!hasMissed && nearestName(quiet.name, row.shape.names) !== undefined) row.has(reported);
    hasMissed = true;
    return null;
  };
}
