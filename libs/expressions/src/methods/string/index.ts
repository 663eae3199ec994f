import { inspecting } from './inspecting';
import { transforming } from './transforming';

export const title = 'Strings';

export const methods = [...inspecting, ...transforming];
