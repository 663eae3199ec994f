import { Module } from '@nestjs/common';

import { CallerController } from './caller.controller';
import { EntryCheck } from './entry-check';
import { LoginLedger } from './logins/login-ledger.service';
import { LoginsService } from './logins/logins.service';
import { MechanismService } from './mechanisms/mechanism.service';
import { TokensController } from './tokens/tokens.controller';
import { TokensService } from './tokens/tokens.service';

@Module({
  controllers: [TokensController, CallerController],
  providers: [EntryCheck, LoginLedger, LoginsService, MechanismService, TokensService],
  exports: [MechanismService],
})
export class AuthenticationModule {}
