import { entity } from '../authorizable';
import { type AccessRule, unlessRefused } from '../needs';
import { entityOfChange } from './privilege-change';

/** ADMIN on all that the body's entity can match. Whoever holds anything is told of a bad body. */
export const ADMIN_ON_NAMED_ENTITY: AccessRule = {
  readsBody: true,
  async check({ caller, request, authorization, instanceName }) {
    const pattern = unlessRefused(() => entityOfChange(request.body, instanceName));
    if (pattern) await authorization.enforceAdminOnAll(caller, pattern);
    else await authorization.enforceAnyIn(caller, entity.instance());
  },
};

/** Users may ask about themselves and their groups. Any other principal needs ADMIN on the instance. */
export const SELF_OR_ADMINISTRATOR: AccessRule = {
  async check({ caller, path: { type, name }, authorization }) {
    if (type.toLowerCase() === 'user' && name === caller?.name) return;
    if (type.toLowerCase() === 'group' && caller?.groups.includes(name)) return;
    await authorization.enforce(caller, 'ADMIN', entity.instance());
  },
};
