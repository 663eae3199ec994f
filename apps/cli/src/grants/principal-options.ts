import type { Command } from 'commander';

import type { ServerOptions } from '../accounts/server-option';
import { UsageError } from '../exit-codes';

const TYPES = ['user', 'group', 'role'] as const;
type PrincipalType = (typeof TYPES)[number];

export type PrincipalOptions = ServerOptions & Partial<Record<PrincipalType, string>>;

export interface Principal {
  readonly type: PrincipalType;
  readonly name: string;
}

/** Adds `--user`, `--group` and so on. `lead` begins each one's help, as in 'to this'. */
export function withPrincipalOptions(
  command: Command,
  lead: string,
  types: readonly PrincipalType[] = TYPES,
): Command {
  for (const type of types) command.option(`--${type} <name>`, `${lead} ${type}`);
  return command;
}

export function principalIn(options: PrincipalOptions): Principal | undefined {
  const named = TYPES.flatMap((type) => {
    const name = options[type];
    return name === undefined ? [] : [{ type, name: nameInPath(name) }];
  });
  if (named.length <= 1) return named.at(0);
  throw new UsageError(`--${named[0].type} and --${named[1].type} cannot be given together.`);
}

export function requirePrincipal(options: PrincipalOptions, choices: string): Principal {
  const principal = principalIn(options);
  if (principal) return principal;
  throw new UsageError('Nobody is named.', `Give ${choices}.`);
}

/** A URL drops these from its path, and would then name another route. */
export function nameInPath(name: string): string {
  if (!/^\.{0,2}$/.test(name)) return name;
  throw new UsageError(`'${name}' cannot be a name.`);
}
