import type { Recipe, Report, RowCounts, Warning } from '@drover/engine';
import { Preview, type ShownRejection } from '@drover/runner';

import type { TaskContext } from '../task-context';

export const MOST_ERRORS_SHOWN = 1000;
export const MOST_WARNINGS_SHOWN = 100;

/** What every answer to running a recipe has, but for its rows. */
export interface RunSummary {
  readonly count: number;
  readonly headers: string[];
  readonly types: Record<string, string>;
  readonly errors: ShownRejection[];
  readonly errorCount: number;
  readonly warnings: Warning[];
  readonly warningCount: number;
  readonly rowCounts: RowCounts;
  readonly counters: Record<string, number>;
}

export interface PreviewResult {
  readonly summary: RunSummary;
  /** The rows as UTF-8 JSON, ready to send, so that the main thread does no work for each. */
  readonly values: Uint8Array;
  /** The operator's directives that the recipe uses. */
  readonly pluginDirectives: string[];
}

export function createPreview(rows: number): Preview {
  return new Preview({ rows, rejections: MOST_ERRORS_SHOWN });
}

export function previewResult(
  { catalog }: TaskContext,
  recipe: Recipe,
  preview: Preview,
  report: Report,
): PreviewResult {
  const used = new Set(recipe.statements.map(({ directive }) => directive.name));
  return {
    summary: {
      count: preview.count,
      headers: preview.headers,
      types: preview.types,
      errors: preview.rejections,
      errorCount: report.rows.rejected,
      warnings: report.warnings.slice(0, MOST_WARNINGS_SHOWN),
      warningCount: report.warnings.length,
      rowCounts: report.rows,
      counters: Object.fromEntries(report.counters),
    },
    values: preview.takeValues(),
    pluginDirectives: [...used].filter((name) => catalog.plugins.directives.has(name)),
  };
}
