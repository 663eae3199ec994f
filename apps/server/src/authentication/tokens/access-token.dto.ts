import { ApiProperty } from '@nestjs/swagger';

export class AccessTokenDto {
  @ApiProperty({ example: 'ZXlKaGJHY2lPaUpJVXpJMU5pSjk=', description: 'Opaque.' })
  access_token!: string;

  @ApiProperty({ enum: ['Bearer'] })
  token_type!: string;

  @ApiProperty({ type: 'integer', example: 86_400, description: 'Seconds.' })
  expires_in!: number;
}
