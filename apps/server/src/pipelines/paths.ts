import { PatternField } from '../http/fields';
import { NamespacePath } from '../namespaces/namespace.dto';

/** The one program of every pipeline. */
export const WORKFLOW_NAME = 'DataPipelineWorkflow';
export const WORKFLOW_TYPE = 'Workflow';

export const NS = 'v3/namespaces/:namespace';
export const APP = `${NS}/apps/:application`;
export const WORKFLOW = `${APP}/workflows/${WORKFLOW_NAME}`;
export const STUDIO =
  'v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/:namespace';

export function PlainNameField(description: string, example: string): PropertyDecorator {
  const rule = '1 to 255 ASCII letters, digits, _ or -';
  return PatternField({ description, example }, /^[\w-]{1,255}$/, rule);
}

export class ApplicationPath extends NamespacePath {
  @PlainNameField("The pipeline's name.", 'people')
  readonly application!: string;
}

/** CDAP's clients write a program's type in any case, and some in the plural. */
export function isWorkflow(type: string, name: string): boolean {
  return /^workflows?$/i.test(type) && name === WORKFLOW_NAME;
}
