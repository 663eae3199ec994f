import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

export class CallerDto {
  @ApiProperty({ example: true, description: 'Whether the server asks for tokens.' })
  authentication!: boolean;

  @ApiPropertyOptional({ example: 'ana', description: 'Absent while authentication is off.' })
  name?: string;

  @ApiPropertyOptional({ type: [String], example: ['ops'] })
  groups?: readonly string[];
}
