import { lazyModule } from '@drover/values';
import type { Command } from 'commander';

import { serverOption, type ServerOptions } from '../accounts/server-option';
import { ExitCode, type Finish } from '../exit-codes';
import { type PrincipalOptions, withPrincipalOptions } from './principal-options';
import type { RevokeOptions } from './privilege-commands';

const privileges = lazyModule<typeof import('./privilege-commands')>(
  './privilege-commands',
  __filename,
);
const roles = lazyModule<typeof import('./role-commands')>('./role-commands', __filename);

const ACTIONS = 'a comma list of READ, WRITE, EXECUTE and ADMIN, or all';
const ENTITY = "such as instance, namespace:sales or 'dataset:sales.*'";
const ROLE = "the role's name";
const MEMBERS = ['user', 'group'] as const;

export function addGrantCommands(program: Command, finish: Finish): void {
  const add = (parent: Command, name: string, description: string): Command =>
    parent
      .command(name)
      .description(description)
      .addOption(serverOption())
      .hook('postAction', () => finish(ExitCode.done));

  withPrincipalOptions(add(program, 'grant', 'Grant actions on an entity.'), 'to this')
    .argument('<actions>', ACTIONS)
    .argument('<entity>', ENTITY)
    .action((actions: string, entity: string, options: PrincipalOptions) =>
      privileges().grant(actions, entity, options),
    );

  withPrincipalOptions(add(program, 'revoke', 'Revoke what was granted on an entity.'), 'from this')
    .argument('<actions>', ACTIONS)
    .argument('<entity>', 'as it was granted')
    .option('--everyone', 'from every user, group and role')
    .action((actions: string, entity: string, options: RevokeOptions) =>
      privileges().revoke(actions, entity, options),
    );

  withPrincipalOptions(
    add(program, 'privileges', 'List what was granted to a user, group or role.'),
    'of this',
  ).action((options: PrincipalOptions) => privileges().listPrivileges(options));

  const group = program.command('roles').description("Manage a server's roles.");

  withPrincipalOptions(add(group, 'list', 'List the roles.'), 'only those of this', MEMBERS).action(
    (options: PrincipalOptions) => roles().listRoles(options),
  );

  add(group, 'create', 'Create a role.')
    .argument('<role>', ROLE)
    .action((role: string, options: ServerOptions) => roles().createRole(role, options));

  add(group, 'delete', 'Delete a role, and what was granted to it.')
    .argument('<role>', ROLE)
    .action((role: string, options: ServerOptions) => roles().deleteRole(role, options));

  withPrincipalOptions(add(group, 'add', 'Give a role to a user or group.'), 'to this', MEMBERS)
    .argument('<role>', ROLE)
    .action((role: string, options: PrincipalOptions) => roles().addRole(role, options));

  withPrincipalOptions(
    add(group, 'remove', 'Take a role from a user or group.'),
    'from this',
    MEMBERS,
  )
    .argument('<role>', ROLE)
    .action((role: string, options: PrincipalOptions) => roles().removeRole(role, options));
}
