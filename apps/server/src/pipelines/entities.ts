import { Preferences } from '../preferences/preferences.entity';
import { RecipeUse } from '../recipes/recipe-use.entity';
import { Application } from './applications/application.entity';
import { Draft } from './drafts/draft.entity';
import { LogLine } from './logs/log-line.entity';
import { Preview } from './previews/preview.entity';
import { Run } from './runs/run.entity';
import { Schedule } from './schedules/schedule.entity';

export const PIPELINE_ENTITIES = [
  Application,
  RecipeUse,
  Preferences,
  Schedule,
  Run,
  Preview,
  LogLine,
  Draft,
];
