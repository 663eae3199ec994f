import { dataOf } from '@drover/client';

import { withServer } from '../accounts/with-server';
import { UsageError } from '../exit-codes';
import { printLines } from './print-lines';
import {
  type Principal,
  principalIn,
  type PrincipalOptions,
  requirePrincipal,
} from './principal-options';

const ACTIONS = ['READ', 'WRITE', 'EXECUTE', 'ADMIN'] as const;
type Action = (typeof ACTIONS)[number];

const ANY_PRINCIPAL = '--user, --group or --role';

export type RevokeOptions = PrincipalOptions & { readonly everyone?: boolean };

export async function grant(
  list: string,
  entity: string,
  options: PrincipalOptions,
): Promise<void> {
  const principal = bodyOf(requirePrincipal(options, ANY_PRINCIPAL));
  const body = { authorizable: entity, principal, actions: actionsIn(list) };
  await withServer(options, async (client) =>
    dataOf(await client.POST('/v3/security/authorization/privileges/grant', { body })),
  );
}

export async function revoke(list: string, entity: string, options: RevokeOptions): Promise<void> {
  const named = principalIn(options);
  if ((named !== undefined) === (options.everyone === true))
    throw new UsageError(`Give either --everyone, or one of ${ANY_PRINCIPAL}.`);
  const body = {
    authorizable: entity,
    principal: named && bodyOf(named),
    actions: actionsIn(list),
  };
  await withServer(options, async (client) =>
    dataOf(await client.POST('/v3/security/authorization/privileges/revoke', { body })),
  );
}

export async function listPrivileges(options: PrincipalOptions): Promise<void> {
  const path = requirePrincipal(options, ANY_PRINCIPAL);
  const privileges = await withServer(options, async (client) =>
    dataOf(
      await client.GET('/v3/security/authorization/{type}/{name}/privileges', { params: { path } }),
    ),
  );
  printLines(
    privileges.map(({ action, authorizable: { entityType, entityParts } }) => {
      const entity = `${entityType.toLowerCase()}:${Object.values(entityParts).join('.')}`;
      return `${action.padEnd('EXECUTE'.length)} ${entity}`;
    }),
  );
}

function actionsIn(list: string): Action[] {
  if (list.toUpperCase() === 'ALL') return [...ACTIONS];
  return list.split(',').map((word) => {
    const action = ACTIONS.find((each) => each === word.trim().toUpperCase());
    if (action) return action;
    throw new UsageError(
      `'${word}' is not an action.`,
      `Give a comma list of ${ACTIONS.join(', ')}, or all.`,
    );
  });
}

function bodyOf({ type, name }: Principal): { type: Uppercase<Principal['type']>; name: string } {
  return { type: type.toUpperCase() as Uppercase<Principal['type']>, name };
}
