import { type Authorizable, entity } from '../authorization/authorizable';
import type { EntityInPath } from '../authorization/needs';
import { type ApplicationPath, WORKFLOW_NAME } from './paths';

export function entityOfProgram({ namespace, application }: ApplicationPath): Authorizable {
  return entity.program(namespace, application, 'workflow', WORKFLOW_NAME);
}

export const theApplication: EntityInPath = ({ namespace, application }) =>
  entity.application(namespace, application);

export const theProgram: EntityInPath = ({ namespace, application }) =>
  entityOfProgram({ namespace, application });
