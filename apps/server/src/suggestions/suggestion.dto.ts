import { SUGGESTED_FORMATS } from '@drover/runner/suggest/formats';
import { ApiProperty } from '@nestjs/swagger';

import { WarningDto } from '../executions/run-response.dto';

export class SuggestionDto {
  @ApiProperty({ enum: SUGGESTED_FORMATS, example: 'csv' })
  format!: string;

  @ApiProperty({
    type: [String],
    example: ["parse-as-csv :body ';' true", 'drop :body', 'set-type :id int'],
  })
  directives!: string[];

  @ApiProperty({ type: [WarningDto], description: 'What running them on the whole file will say.' })
  warnings!: WarningDto[];

  @ApiProperty({ type: 'integer', example: 0, description: 'How many rows they will reject.' })
  errorCount!: number;
}
