import { diffArrays } from 'diff';

import type { RecipeVersion } from './recipe.entity';
import type { DiffEntryDto, RecipeDiffDto } from './recipe-diff.dto';
import { withinTimeLimit } from './time-limit';

export function diffVersions(from: RecipeVersion, to: RecipeVersion): RecipeDiffDto {
  const isSame = from.description === to.description;
  return {
    from: from.version,
    to: to.version,
    entries: withinTimeLimit('compare', () => diffEntries(from.directives, to.directives)),
    description: isSame ? undefined : { from: from.description, to: to.description },
  };
}

function diffEntries(before: string[], after: string[]): DiffEntryDto[] {
  let fromLine = 0;
  let toLine = 0;
  return diffArrays(before, after).flatMap(({ value, added, removed }) =>
    value.map((directive): DiffEntryDto => {
      if (added) return { change: 'added', directive, toLine: ++toLine };
      if (removed) return { change: 'removed', directive, fromLine: ++fromLine };
      return { change: 'kept', directive, fromLine: ++fromLine, toLine: ++toLine };
    }),
  );
}
