import type { Answer, ApiCaller } from './api-caller';

export const MANAGEMENT = '/v3/security/authorization';

/** A principal is a user's name, or `group:NAME` or `role:NAME`. */
function changeOf(principal: string, actions: string, authorizable: string): object {
  const [name, type = 'user'] = principal.split(':').reverse();
  return { authorizable, principal: { name, type }, actions: actions.split(',') };
}

export function tryToGrant(
  giver: ApiCaller,
  to: string,
  actions: string,
  entity: string,
): Promise<Answer> {
  return giver.post(`${MANAGEMENT}/privileges/grant`, changeOf(to, actions, entity));
}

/** `actions` is a comma list, and `entity` is in the text form. */
export async function grant(giver: ApiCaller, to: string, actions: string, entity: string) {
  expect(await tryToGrant(giver, to, actions, entity)).toMatchObject({ status: 200, text: '' });
}

export async function revoke(taker: ApiCaller, from: string, actions: string, entity: string) {
  const answer = await taker.post(
    `${MANAGEMENT}/privileges/revoke`,
    changeOf(from, actions, entity),
  );
  expect(answer).toMatchObject({ status: 200, text: '' });
}

/** What the user may do with an entity, as a comma list. */
export async function actionsOn(user: ApiCaller, entity: string): Promise<string> {
  const { body } = await user.get(`/api/me/actions?entity=${encodeURIComponent(entity)}`);
  return body.join();
}

export const ALL_ACTIONS = 'READ,WRITE,EXECUTE,ADMIN';
