import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { AuditLog } from '../audit/audit-log.service';
import type { Caller } from '../authentication/caller';
import { type Action, type Authorizable, entity } from '../authorization/authorizable';
import { AuthorizationService } from '../authorization/authorization.service';
import { RefusalAudit } from '../authorization/refusal-audit';
import { ApiError } from '../http/api-error';
import { NamespacesService } from '../namespaces/namespaces.service';
import { type PutSecretDto, SECRET_NAME, SECRET_NAME_RULE, type SecretPath } from './secret.dto';
import { type SecretMetadata, SecureStore } from './store/secure-store';

/** Each operation on one secret, by its name in the audit log, with the action that it needs. */
const ACTIONS = {
  get: 'READ',
  getMetadata: 'READ',
  put: 'ADMIN',
  delete: 'ADMIN',
} as const satisfies Record<string, Action>;

type KeyOperation = keyof typeof ACTIONS;

/** The one way to the secure store: it checks the caller's privilege, and audits. */
@Injectable()
export class SecretsService {
  constructor(
    private readonly store: SecureStore,
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
    private readonly audit: AuditLog,
    private readonly refusals: RefusalAudit,
  ) {}

  /** The name may be any text, as it is in a macro. */
  async read(caller: Caller | undefined, key: SecretPath): Promise<string> {
    checkName(key);
    return this.perform(caller, 'get', key, async () => {
      await this.namespaces.require(key.namespace);
      return (await this.store.get(key.namespace, key.name)) ?? refuseUnknown(key);
    });
  }

  /** Refuses a caller who may not read the secret. It need not exist. */
  async checkRead(caller: Caller | undefined, key: SecretPath): Promise<void> {
    checkName(key);
    await this.permit(caller, 'get', key);
  }

  readMetadata(caller: Caller | undefined, key: SecretPath): Promise<SecretMetadata> {
    return this.perform(caller, 'getMetadata', key, async () => {
      await this.namespaces.require(key.namespace);
      return (await this.store.getMetadata(key.namespace, key.name)) ?? refuseUnknown(key);
    });
  }

  /** A caller with no privilege in the namespace is not told whether it exists. */
  async list(caller: Caller | undefined, namespace: string): Promise<SecretMetadata[]> {
    const entered = await this.authorization.filterEntered(caller, [namespace], entity.namespace);
    if (entered.length === 0) return [];

    await this.namespaces.require(namespace);
    const all = await this.store.list(namespace);
    const seen = await this.authorization.filter(caller, all, ({ name }) =>
      entity.secureKey(namespace, name),
    );
    this.audit.count({ caller, operation: 'list', entity: `namespace:${namespace}` });
    return seen.sort((first, second) => (first.name < second.name ? -1 : 1));
  }

  put(caller: Caller | undefined, key: SecretPath, sent: PutSecretDto): Promise<void> {
    const { data, description, properties } = sent;
    const secret = { data, description: description ?? '', properties: properties ?? {} };
    return this.perform(caller, 'put', key, async () => {
      await this.namespaces.ensure(key.namespace);
      const isNew = !(await this.store.getMetadata(key.namespace, key.name));
      await this.store.put(key.namespace, key.name, secret);
      if (isNew) await this.authorization.makeAdmin(caller, entityOf(key), this.database.manager);
    });
  }

  remove(caller: Caller | undefined, key: SecretPath): Promise<void> {
    return this.perform(caller, 'delete', key, async () => {
      await this.namespaces.require(key.namespace);
      if (!(await this.store.delete(key.namespace, key.name))) refuseUnknown(key);
      await this.authorization.forget([entityOf(key)], this.database.manager);
    });
  }

  private async perform<Result>(
    caller: Caller | undefined,
    operation: KeyOperation,
    key: SecretPath,
    work: () => Promise<Result>,
  ): Promise<Result> {
    await this.permit(caller, operation, key);
    const event = { caller, operation, entity: `securekey:${key.namespace}.${key.name}` };
    try {
      const result = await work();
      if (ACTIONS[operation] === 'READ') this.audit.count(event);
      else this.audit.record(event);
      return result;
    } catch (error) {
      this.audit.record({ ...event, outcome: 'failed' });
      throw error;
    }
  }

  private async permit(
    caller: Caller | undefined,
    operation: KeyOperation,
    key: SecretPath,
  ): Promise<void> {
    try {
      await this.authorization.enforce(caller, ACTIONS[operation], entityOf(key));
    } catch (error) {
      this.refusals.record(error, caller, operation);
      throw error;
    }
  }
}

/** The name is not quoted: a macro may have made it from another secret. */
function checkName({ name }: SecretPath): void {
  if (SECRET_NAME.test(name)) return;
  throw ApiError.badRequest(`The name of a secret must be ${SECRET_NAME_RULE}.`);
}

function entityOf({ namespace, name }: SecretPath): Authorizable {
  return entity.secureKey(namespace, name);
}

function refuseUnknown({ namespace, name }: SecretPath): never {
  throw ApiError.notFound(
    `There is no secret '${name}' in namespace '${namespace}'. Store it with \`drover secrets put\`.`,
  );
}
