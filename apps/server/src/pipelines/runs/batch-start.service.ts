import { Injectable } from '@nestjs/common';
import { isObject } from 'class-validator';

import type { Caller } from '../../authentication/caller';
import { AuthorizationService } from '../../authorization/authorization.service';
import { RefusalAudit } from '../../authorization/refusal-audit';
import { ApiError } from '../../http/api-error';
import { isName } from '../../http/fields';
import { readTextMap } from '../../http/json-body';
import { NamespacesService } from '../../namespaces/namespaces.service';
import { isWorkflow, NS, WORKFLOW_NAME } from '../paths';
import { entityOfProgram } from '../pipeline-access';
import type { ProgramStartDto, ProgramStartResultDto } from './run-request.dto';
import { RunStarter } from './run-starter.service';

const MOST_PROGRAMS = 1000;

/** Starts several pipelines. One that cannot be started does not keep the others back. */
@Injectable()
export class BatchStart {
  constructor(
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
    private readonly refusals: RefusalAudit,
    private readonly starter: RunStarter,
  ) {}

  async start(
    caller: Caller | undefined,
    namespace: string,
    body: unknown,
  ): Promise<ProgramStartResultDto[]> {
    const programs = readPrograms(body);
    await this.namespaces.require(namespace);
    const results: ProgramStartResultDto[] = [];
    for (const program of programs) {
      try {
        const runId = await this.startOne(caller, namespace, program);
        results.push({ ...program, statusCode: 200, runId });
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        this.refusals.record(error, caller, `POST /${NS}/start`);
        results.push({ ...program, statusCode: error.status, error: error.message });
      }
    }
    return results;
  }

  private async startOne(
    caller: Caller | undefined,
    namespace: string,
    { appId: application, programType, programId, runtimeargs = {} }: ProgramStartDto,
  ): Promise<string> {
    const path = { namespace, application };
    await this.authorization.enforce(caller, 'EXECUTE', entityOfProgram(path));
    if (isWorkflow(programType, programId))
      return this.starter.start(caller, path, new Map(Object.entries(runtimeargs)));
    throw ApiError.notFound(`A pipeline's only program is the workflow '${WORKFLOW_NAME}'.`);
  }
}

function readPrograms(body: unknown): ProgramStartDto[] {
  if (!Array.isArray(body) || body.length > MOST_PROGRAMS)
    throw ApiError.badRequest(`The body must be a JSON list of at most ${MOST_PROGRAMS} programs.`);

  return body.map((entry: unknown, index) => {
    const members = isObject<Record<string, unknown>>(entry) ? entry : {};
    const [appId, programType, programId] = ['appId', 'programType', 'programId'].map((name) => {
      const value = members[name];
      if (typeof value === 'string' && isName(value)) return value;
      throw ApiError.badFields([{ field: `${index}.${name}`, message: 'must be a name' }]);
    });
    const given = members.runtimeargs ?? undefined;
    if (given === undefined) return { appId, programType, programId };
    const runtimeargs = Object.fromEntries(readTextMap(given, `'${index}.runtimeargs'`));
    return { appId, programType, programId, runtimeargs };
  });
}
