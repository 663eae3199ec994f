import { applyDecorators, Body, Controller, Delete, Get, Param, Post, Put } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../../authentication/caller';
import { Needs, TheCaller } from '../../authorization/needs';
import { Operation } from '../../http/operation';
import { APP, ApplicationPath, WORKFLOW_NAME } from '../paths';
import { theApplication, theProgram } from '../pipeline-access';
import {
  NextRunTimeDto,
  SaveScheduleDto,
  ScheduleDto,
  scheduleDtoOf,
  SchedulePath,
  ScheduleStatusDto,
} from './schedule.dto';
import { SchedulesService } from './schedules.service';

const SCHEDULE = 'schedules/:schedule';

/** Enabling a schedule starts runs, so it needs what starting one does. */
function SwitchOperation(operationId: string, summary: string): MethodDecorator {
  return applyDecorators(
    Needs('EXECUTE', theProgram),
    Operation(operationId, summary),
    ApiOkResponse({ description: 'It is done. The body is empty.' }),
  );
}

@ApiTags('schedules')
@Controller(APP)
export class SchedulesController {
  constructor(private readonly schedules: SchedulesService) {}

  @Get('schedules')
  @Needs('READ', theProgram)
  @Operation('listSchedules', "Lists a pipeline's schedules.")
  @ApiOkResponse({ type: [ScheduleDto], description: 'By name.' })
  async list(@Param() path: ApplicationPath): Promise<ScheduleDto[]> {
    return (await this.schedules.list(path)).map(scheduleDtoOf);
  }

  @Get(`workflows/${WORKFLOW_NAME}/schedules`)
  @Needs('READ', theProgram)
  @Operation('listProgramSchedules', "Lists a workflow's schedules, which are its pipeline's.")
  @ApiOkResponse({ type: [ScheduleDto], description: 'By name.' })
  listOfProgram(@Param() path: ApplicationPath): Promise<ScheduleDto[]> {
    return this.list(path);
  }

  @Get(`workflows/${WORKFLOW_NAME}/nextruntime`)
  @Needs('READ', theProgram)
  @Operation('getNextRunTimes', 'Says when each enabled schedule fires next.')
  @ApiOkResponse({ type: [NextRunTimeDto], description: 'The soonest first.' })
  async nextTimes(@Param() path: ApplicationPath): Promise<NextRunTimeDto[]> {
    return (await this.schedules.list(path))
      .flatMap(({ name, dueAt }) => (dueAt ? [{ id: name, time: dueAt.getTime() }] : []))
      .sort((one, other) => one.time - other.time);
  }

  @Get(SCHEDULE)
  @Needs('READ', theProgram)
  @Operation('getSchedule', 'Gives a schedule.')
  @ApiOkResponse({ type: ScheduleDto, description: 'The schedule.' })
  async get(@Param() path: SchedulePath): Promise<ScheduleDto> {
    return scheduleDtoOf(await this.schedules.get(path));
  }

  @Get(`${SCHEDULE}/status`)
  @Needs('READ', theProgram)
  @Operation('getScheduleStatus', 'Says whether a schedule is enabled.')
  @ApiOkResponse({ type: ScheduleStatusDto, description: 'Its status.' })
  async status(@Param() path: SchedulePath): Promise<ScheduleStatusDto> {
    return { status: (await this.get(path)).status };
  }

  @Put(SCHEDULE)
  @Needs('ADMIN', theApplication)
  @Operation('createSchedule', 'Adds a schedule, which is suspended at first.', [400, 404, 409])
  @ApiOkResponse({ description: 'It is added. The body is empty.' })
  create(@Param() path: SchedulePath, @Body() request: SaveScheduleDto): Promise<void> {
    return this.schedules.create(path, request);
  }

  @Post(`${SCHEDULE}/update`)
  @Needs('ADMIN', theApplication)
  @Operation('updateSchedule', 'Changes a schedule.')
  @ApiOkResponse({ description: 'It is changed. The body is empty.' })
  update(
    @Param() path: SchedulePath,
    @Body() request: SaveScheduleDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    return this.schedules.update(caller, path, request);
  }

  @Delete(SCHEDULE)
  @Needs('ADMIN', theApplication)
  @Operation('deleteSchedule', 'Deletes a schedule.')
  @ApiOkResponse({ description: 'It is gone. The body is empty.' })
  remove(@Param() path: SchedulePath): Promise<void> {
    return this.schedules.remove(path);
  }

  @Post(`${SCHEDULE}/enable`)
  @SwitchOperation('enableSchedule', "Lets a schedule fire, with the caller's privileges.")
  enable(@Param() path: SchedulePath, @TheCaller() caller: Caller | undefined): Promise<void> {
    return this.schedules.enable(caller, path);
  }

  @Post(`${SCHEDULE}/resume`)
  @SwitchOperation('resumeSchedule', 'The same as enabling it.')
  resume(@Param() path: SchedulePath, @TheCaller() caller: Caller | undefined): Promise<void> {
    return this.schedules.enable(caller, path);
  }

  @Post(`${SCHEDULE}/disable`)
  @SwitchOperation('disableSchedule', 'Keeps a schedule from firing.')
  disable(@Param() path: SchedulePath): Promise<void> {
    return this.schedules.suspend(path);
  }

  @Post(`${SCHEDULE}/suspend`)
  @SwitchOperation('suspendSchedule', 'The same as disabling it.')
  suspend(@Param() path: SchedulePath): Promise<void> {
    return this.schedules.suspend(path);
  }
}
