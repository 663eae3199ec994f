import { Module } from '@nestjs/common';

import { BearerCheck } from './bearer-check';
import { TokensController } from './tokens.controller';
import { TokensService } from './tokens.service';

@Module({ controllers: [TokensController], providers: [BearerCheck, TokensService] })
export class AuthenticationModule {}
