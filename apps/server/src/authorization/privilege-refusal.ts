import { HttpStatus } from '@nestjs/common';

import type { Caller } from '../authentication/caller';
import { AccessRefusal } from '../http/access-refusal';
import type { Action } from './authorizable';

/** The 403 for a privilege that is lacking, in CDAP's words. `entity` is in the text form. */
export class PrivilegeRefusal extends AccessRefusal {
  constructor(
    caller: Caller | undefined,
    readonly action: Action,
    readonly entity: string,
  ) {
    super(HttpStatus.FORBIDDEN, {
      error: 'insufficient_scope',
      error_description: `Principal '${caller?.name ?? ''}' has insufficient privileges to perform action '${action}' on entity '${entity}'.`,
    });
  }
}
