import { Controller, Get, HttpStatus } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';

import { ApiError } from '../http/api-error';
import { MessageDto, messageOf } from '../http/envelopes';
import { Operation } from '../http/operation';

@ApiTags('health')
@Controller('api')
export class HealthController {
  constructor(private readonly database: DataSource) {}

  @Get('health')
  @Operation('getHealth', 'Answers while the process is alive.', [])
  @ApiOkResponse({ type: MessageDto, description: 'Alive.' })
  health(): MessageDto {
    return messageOf('Alive');
  }

  @Get('ready')
  @Operation('getReadiness', 'Answers while the database does too.', [503])
  @ApiOkResponse({ type: MessageDto, description: 'Able to serve.' })
  async ready(): Promise<MessageDto> {
    await this.database.query('SELECT 1').catch(() => {
      throw new ApiError(HttpStatus.SERVICE_UNAVAILABLE, 'The database does not answer.');
    });
    return messageOf('Ready');
  }
}
