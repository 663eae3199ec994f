import { HttpStatus } from '@nestjs/common';
import { ApiPropertyOptional } from '@nestjs/swagger';

import { ApiError } from './api-error';

export class AccessRefusalDto {
  @ApiPropertyOptional({
    example: 'invalid_token',
    description: 'A stable name for the reason. Absent when the request had no credentials.',
  })
  error?: string;

  @ApiPropertyOptional({ example: 'Expired token.' })
  error_description?: string;

  @ApiPropertyOptional({
    type: [String],
    example: ['http://127.0.0.1:11015/token'],
    description: 'Where to get a token. Every 401 has it.',
  })
  auth_uri?: string[];
}

/** A refusal in the form of RFC 6750, which CDAP's clients expect, and not in the envelope. */
export class AccessRefusal extends ApiError {
  constructor(
    status: number,
    readonly body: AccessRefusalDto,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(status, body.error_description ?? 'The request has no credentials.');
  }

  static insufficientScope(description: string): AccessRefusal {
    const body = { error: 'insufficient_scope', error_description: description };
    return new AccessRefusal(HttpStatus.FORBIDDEN, body);
  }

  static invalidRequest(description: string): AccessRefusal {
    const body = { error: 'invalid_request', error_description: description };
    return new AccessRefusal(HttpStatus.BAD_REQUEST, body);
  }
}
