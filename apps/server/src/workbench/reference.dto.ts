import { ApiProperty } from '@nestjs/swagger';

export class DirectiveExampleDto {
  @ApiProperty({ example: 'rename' })
  directive!: string;

  @ApiProperty({ example: 'renames a column' })
  title!: string;

  @ApiProperty({ type: [String], example: ['rename :qty :quantity'] })
  directives!: string[];
}

export class FunctionDto {
  @ApiProperty({ example: 'math:abs', description: 'As an expression calls it.' })
  name!: string;

  @ApiProperty({ example: 'The number without its sign.' })
  description!: string;

  @ApiProperty({ type: [String], example: ['math:abs(x: double): double'] })
  signatures!: string[];

  @ApiProperty({ type: [String], example: ['math:abs(-2.5)'] })
  examples!: string[];
}

export class ReferenceDto {
  @ApiProperty({ type: [DirectiveExampleDto], description: 'Of the built-in directives.' })
  examples!: DirectiveExampleDto[];

  @ApiProperty({ type: [FunctionDto] })
  functions!: FunctionDto[];
}
