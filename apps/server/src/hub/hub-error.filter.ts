import { HubError, type HubErrorKind } from '@drover/hub';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpStatus } from '@nestjs/common';

import { AccessRefusal } from '../http/access-refusal';
import { ApiError } from '../http/api-error';
import { sendError } from '../http/error.filter';

const REFUSALS: Record<HubErrorKind, (message: string) => ApiError> = {
  'off-list': (message) =>
    new AccessRefusal(HttpStatus.FORBIDDEN, {
      error: 'invalid_source_link',
      error_description: message,
    }),
  missing: (message) => ApiError.notFound(message),
  unavailable: (message) => new ApiError(HttpStatus.BAD_GATEWAY, message),
  invalid: (message) => ApiError.badRequest(message),
};

@Catch(HubError)
export class HubErrorFilter implements ExceptionFilter {
  catch({ kind, message }: HubError, host: ArgumentsHost): void {
    const http = host.switchToHttp();
    sendError(REFUSALS[kind](message), http.getRequest(), http.getResponse());
  }
}
