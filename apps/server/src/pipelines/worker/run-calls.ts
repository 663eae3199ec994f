import { ApiError } from '../../http/api-error';
import type { LookupCalls, RunCalls } from '../process/protocol';
import type { HeldRun } from './held-run';

export interface RunCallHooks {
  /** Keeps an upload from being swept away while the run reads it. */
  readonly holdBlob: (id: string) => void;
  /** The run was asked to stop just before it would have committed. */
  readonly onStopped: () => void;
}

/** Answers an attempt's calls so that every attempt gets the same recipes and the same uploads. */
export function runCallsOf(
  held: HeldRun,
  lookups: LookupCalls,
  { holdBlob, onStopped }: RunCallHooks,
): LookupCalls & RunCalls {
  const { run } = held;
  return {
    ...lookups,

    readRecipe: async (name, version) => {
      const wanted = version ?? new Map(run.memory.recipes).get(name);
      const recipe = await lookups.readRecipe(name, wanted);
      if (wanted === undefined)
        await held.remember({ recipes: [...run.memory.recipes, [name, recipe.version]] });
      return recipe;
    },

    findWorkspace: async (id) => {
      const present = await lookups.findWorkspace(id);
      const pinned = new Map(run.memory.workspaces).get(id);
      holdBlob((pinned ?? present).upload.blob.id);
      if (!pinned) await held.remember({ workspaces: [...run.memory.workspaces, [id, present]] });
      return pinned ?? present;
    },

    readCheckpoint: async (stage) => {
      // A sink goes on to evict the holder of its lock, which only the latest attempt may do.
      await held.report();
      return new Map(run.memory.checkpoints).get(stage);
    },

    writeCheckpoint: (stage, text) =>
      held.remember({ checkpoints: [...new Map(run.memory.checkpoints).set(stage, text)] }),

    noteRecipes: async (recipes) => {
      held.results = { ...held.results, recipes };
      await held.report();
    },

    beforeCommit: async () => {
      if (await held.beginCommit()) return;
      onStopped();
      throw ApiError.badRequest('The run was stopped.');
    },
  };
}
