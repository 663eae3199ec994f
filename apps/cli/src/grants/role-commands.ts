import { dataOf } from '@drover/client';

import type { ServerOptions } from '../accounts/server-option';
import { withServer } from '../accounts/with-server';
import {
  nameInPath,
  principalIn,
  type PrincipalOptions,
  requirePrincipal,
} from './principal-options';
import { printLines } from './print-lines';

const ROLE = '/v3/security/authorization/roles/{role}';
const MEMBERSHIP = '/v3/security/authorization/{type}/{name}/roles/{role}';

export async function listRoles(options: PrincipalOptions): Promise<void> {
  const path = principalIn(options);
  const roles = await withServer(options, async (client) =>
    path
      ? dataOf(
          await client.GET('/v3/security/authorization/{type}/{name}/roles', { params: { path } }),
        )
      : dataOf(await client.GET('/v3/security/authorization/roles')),
  );
  printLines(roles.map(({ name }) => name));
}

export async function createRole(role: string, options: ServerOptions): Promise<void> {
  const path = { role: nameInPath(role) };
  await withServer(options, async (client) => dataOf(await client.PUT(ROLE, { params: { path } })));
}

export async function deleteRole(role: string, options: ServerOptions): Promise<void> {
  const path = { role: nameInPath(role) };
  await withServer(options, async (client) =>
    dataOf(await client.DELETE(ROLE, { params: { path } })),
  );
}

export async function addRole(role: string, options: PrincipalOptions): Promise<void> {
  const path = { ...requirePrincipal(options, '--user or --group'), role: nameInPath(role) };
  await withServer(options, async (client) =>
    dataOf(await client.PUT(MEMBERSHIP, { params: { path } })),
  );
}

export async function removeRole(role: string, options: PrincipalOptions): Promise<void> {
  const path = { ...requirePrincipal(options, '--user or --group'), role: nameInPath(role) };
  await withServer(options, async (client) =>
    dataOf(await client.DELETE(MEMBERSHIP, { params: { path } })),
  );
}
