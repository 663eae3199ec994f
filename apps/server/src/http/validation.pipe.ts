import type { ArgumentMetadata, PipeTransform, Type } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { validateSync, type ValidationError } from 'class-validator';

import { ApiError, type FieldProblem } from './api-error';

/** Turns a body, a query or the path's parameters into their DTO, or lists every bad field. */
export class ValidationPipe implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if (type === 'custom' || !metatype) return value;

    const plain = value ?? {};
    if (typeof plain !== 'object' || Array.isArray(plain)) {
      throw ApiError.badRequest('The body must be a JSON object.');
    }
    // Unknown members are dropped without complaint, as in CDAP.
    const dto = plainToInstance(metatype as Type<object>, plain, { excludeExtraneousValues: true });
    const errors = validateSync(dto, { stopAtFirstError: true });
    if (errors.length > 0)
      throw ApiError.badFields(errors.flatMap((error) => problemsOf(error, '')));
    return dto;
  }
}

function problemsOf(error: ValidationError, parent: string): FieldProblem[] {
  const field = parent + error.property;
  const [message] = Object.values(error.constraints ?? {});
  if (message) return [{ field, message }];
  return (error.children ?? []).flatMap((child) => problemsOf(child, `${field}.`));
}
