import { applyDecorators } from '@nestjs/common';

import { type ErrorStatus, Operation } from '../../http/operation';
import { AuditedAs } from '../needs';

/** Declares a management route, which is audited under the id of its operation. */
export function ManagementOperation(
  operationId: string,
  summary: string,
  errors: readonly ErrorStatus[] = [],
): MethodDecorator {
  return applyDecorators(Operation(operationId, summary, [...errors, 501]), AuditedAs(operationId));
}
