import type { Step } from '@drover/engine';
import { ValueError } from '@drover/values';

/**
 * The step that `prepare` makes from a table or schema. If that is unavailable the recipe is still
 * valid, so the step fails the run when a row reaches it.
 */
export async function outsideStep(prepare: () => Promise<Step>): Promise<Step> {
  try {
    return await prepare();
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return () => {
      throw error;
    };
  }
}
