import { HttpStatus } from '@nestjs/common';

export interface FieldProblem {
  /** Its path in the body, such as `sampling.limit`, or the name of a header or parameter. */
  readonly field: string;
  /** What is wrong, to follow the field's name. */
  readonly message: string;
}

/** A refusal that the caller can act on. `details` become members of the error's body. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly details: object = {},
  ) {
    super(message);
  }

  static badRequest(message: string): ApiError {
    return new ApiError(HttpStatus.BAD_REQUEST, message);
  }

  static badFields(fields: readonly FieldProblem[]): ApiError {
    const message = fields.map((each) => `'${each.field}' ${each.message}.`).join(' ');
    return new ApiError(HttpStatus.BAD_REQUEST, message, { fields });
  }

  static notFound(message: string): ApiError {
    return new ApiError(HttpStatus.NOT_FOUND, message);
  }

  static tooLarge(what: string, mebibytes: number, setting: string): ApiError {
    const message = `The ${what} is larger than the limit of ${mebibytes} MiB, which ${setting} sets.`;
    return new ApiError(HttpStatus.PAYLOAD_TOO_LARGE, message);
  }
}
