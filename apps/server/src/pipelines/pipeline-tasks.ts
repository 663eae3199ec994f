import { lazyModule } from '@drover/values';

import type * as Survey from './of-recipe/survey-recipe';
import type * as Checks from './validation/check-tasks';

// A thread that only runs recipes never loads the pipeline library.
const checks = lazyModule<typeof Checks>('./validation/check-tasks', __filename);
const survey = lazyModule<typeof Survey>('./of-recipe/survey-recipe', __filename);

export const PIPELINE_TASKS: Pick<typeof Checks, 'checkPipeline' | 'checkStage' | 'listStages'> &
  Pick<typeof Survey, 'surveyRecipe'> = {
  checkPipeline: (input, context) => checks().checkPipeline(input, context),
  checkStage: (input, context) => checks().checkStage(input, context),
  listStages: (input, context) => checks().listStages(input, context),
  surveyRecipe: (input, context) => survey().surveyRecipe(input, context),
};
