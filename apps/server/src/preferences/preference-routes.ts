import { applyDecorators } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';

import { BooleanParameter } from '../http/fields';
import { ApiTextMapBody, TEXT_MAP } from '../http/json-body';
import { Operation } from '../http/operation';

export type TextMap = Record<string, string>;

export class PreferencesQuery {
  @BooleanParameter({ description: 'Whether to merge in the levels above.', default: false })
  readonly resolved?: boolean;
}

export function GetOperation(operationId: string, what: string): MethodDecorator {
  const schema = { ...TEXT_MAP, example: { dir: 'incoming' } };
  return applyDecorators(
    Operation(operationId, `Gives ${what}.`),
    ApiOkResponse({ description: 'The values by name.', schema }),
  );
}

export function SetOperation(operationId: string, what: string): MethodDecorator {
  return applyDecorators(
    Operation(operationId, `Replaces ${what}.`),
    ApiTextMapBody('The values by name.', true),
    ApiOkResponse({ description: 'They are saved. The body is empty.' }),
  );
}

export function DeleteOperation(operationId: string, what: string): MethodDecorator {
  return applyDecorators(
    Operation(operationId, `Deletes ${what}.`),
    ApiOkResponse({ description: 'They are gone. The body is empty.' }),
  );
}
