import type { DirectiveRules } from '@drover/runner/restricted-catalog';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { DirectiveConfig } from './directive-config.entity';

const ONLY_ROW = { singleton: true };

/** It is read for every task and never cached, so a change holds at once on every server. */
@Injectable()
export class DirectiveConfigService {
  constructor(private readonly database: DataSource) {}

  get(): Promise<DirectiveConfig> {
    return this.database.manager.findOneByOrFail(DirectiveConfig, ONLY_ROW);
  }

  async setRules(rules: DirectiveRules): Promise<void> {
    await this.database.manager.update(DirectiveConfig, ONLY_ROW, {
      rules,
      revision: () => 'revision + 1',
    });
  }

  async askForReload(): Promise<void> {
    await this.database.manager.increment(DirectiveConfig, ONLY_ROW, 'reloads', 1);
  }
}
