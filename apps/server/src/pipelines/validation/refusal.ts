import {
  describeProblem,
  type Pipeline,
  PipelineError,
  type Problem,
  problemForms,
  readExport,
} from '@drover/pipeline';
import { applyDecorators, HttpStatus } from '@nestjs/common';
import { ApiBadRequestResponse, ApiNotFoundResponse } from '@nestjs/swagger';

import { ApiError } from '../../http/api-error';
import { PipelineErrorDto } from './validation.dto';

export function refusalOf(problems: readonly Problem[]): ApiError {
  const isMissing = problems.some(({ isMissingArtifact }) => isMissingArtifact);
  return new ApiError(
    isMissing ? HttpStatus.NOT_FOUND : HttpStatus.BAD_REQUEST,
    problems.map(describeProblem).join('\n'),
    problemForms(problems),
  );
}

/** What `read` gives, or the 400 for JSON of the wrong form. */
export function orRefuse<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof PipelineError ? refusalOf(error.problems) : error;
  }
}

export function readOrRefuse(exported: unknown): Pipeline {
  return orRefuse(() => readExport(exported));
}

export function ApiProblemResponses(): MethodDecorator {
  const type = PipelineErrorDto;
  return applyDecorators(
    ApiBadRequestResponse({ type, description: 'The request or its pipeline is not valid.' }),
    ApiNotFoundResponse({ type, description: 'Something that it names does not exist.' }),
  );
}
