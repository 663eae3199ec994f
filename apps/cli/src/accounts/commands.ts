import type { Command } from 'commander';

import type { Finish } from '../exit-codes';

export function addAccountCommands(program: Command, finish: Finish): void {
  void [program, finish];
}
