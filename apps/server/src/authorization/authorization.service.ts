import { Inject, Injectable, Logger, type OnApplicationShutdown } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { AccessRefusal } from '../http/access-refusal';
import { Namespace } from '../namespaces/namespace.entity';
import { Settings } from '../settings/settings';
import { type Action, type Authorizable, entity } from './authorizable';
import { AUTHORIZER, type Authorizer } from './authorizer';
import { type EntityPattern, narrowestHolderOf, patternOf } from './entity-pattern';
import { textOf } from './entity-text';
import { PrivilegeRefusal } from './privilege-refusal';

/**
 * Checks privileges for a caller, who need not be making a request. With authentication off it
 * allows everything; with it on, no caller means no privilege. When the authorizer fails, every
 * check throws a 403, so that a list is never cut short in silence.
 *
 * Inside a transaction, pass its manager: waiting for a second connection could exhaust the pool.
 */
@Injectable()
export class AuthorizationService implements OnApplicationShutdown {
  private readonly logger = new Logger(AuthorizationService.name);

  constructor(
    private readonly settings: Settings,
    private readonly database: DataSource,
    @Inject(AUTHORIZER) private readonly authorizer: Authorizer,
  ) {}

  get isOn(): boolean {
    return this.settings.authentication.isOn;
  }

  async onApplicationShutdown(): Promise<void> {
    await this.authorizer.destroy?.();
  }

  async allows(
    caller: Caller | undefined,
    action: Action,
    target: Authorizable,
    manager?: EntityManager,
  ): Promise<boolean> {
    return (await this.filter(caller, [target], (each) => each, action, manager)).length > 0;
  }

  /** Throws the 403. */
  async enforce(
    caller: Caller | undefined,
    action: Action,
    target: Authorizable,
    manager?: EntityManager,
  ): Promise<void> {
    if (await this.allows(caller, action, target, manager)) return;
    throw this.refusal(caller, action, patternOf(target));
  }

  /** The items on whose entity the caller has the action. */
  filter<Item>(
    caller: Caller | undefined,
    items: readonly Item[],
    entityOf: (item: Item) => Authorizable,
    action: Action = 'READ',
    manager?: EntityManager,
  ): Promise<Item[]> {
    return this.select(caller, items, (known) =>
      this.enforceEach(items.map(entityOf), known, action, manager),
    );
  }

  /** The items in whose entity, the instance or a namespace, the caller holds any privilege. */
  filterEntered<Item>(
    caller: Caller | undefined,
    items: readonly Item[],
    entityOf: (item: Item) => Authorizable,
  ): Promise<Item[]> {
    return this.select(caller, items, (known) => {
      const entities = items.map(entityOf);
      return (
        this.authorizer.holdsAnyIn?.(entities, known) ?? this.enforceEach(entities, known, 'READ')
      );
    });
  }

  /** Throws the 403 unless the caller holds some privilege in the instance or the namespace. */
  async enforceAnyIn(caller: Caller | undefined, target: Authorizable): Promise<void> {
    const places = [target, ...(await this.namespacesToAskAbout(target))];
    if ((await this.filterEntered(caller, places, (each) => each)).length > 0) return;
    throw this.refusal(caller, 'READ', patternOf(target));
  }

  /** Throws the 403 unless the caller has ADMIN on all that the pattern can match, now or later. */
  async enforceAdminOnAll(
    caller: Caller | undefined,
    pattern: EntityPattern,
    manager?: EntityManager,
  ): Promise<void> {
    const allowed = await this.select(caller, [pattern], async (known) => [
      await (this.authorizer.administers?.(pattern, known, manager) ??
        this.authorizer.enforce(narrowestHolderOf(pattern), known, 'ADMIN', manager)),
    ]);
    if (allowed.length === 0) throw this.refusal(caller, 'ADMIN', pattern);
  }

  /**
   * For an entity that this transaction has just made, and only then. It refuses a caller who may
   * not create it, which undoes the transaction, and makes any other the entity's ADMIN.
   */
  async admitCreator(
    caller: Caller | undefined,
    created: Authorizable,
    manager: EntityManager,
  ): Promise<void> {
    if (created.type === 'NAMESPACE')
      await this.enforce(caller, 'ADMIN', entity.instance(), manager);
    else await this.enforce(caller, 'WRITE', entity.namespace(created.names[0]), manager);
    await this.makeAdmin(caller, created, manager);
  }

  /** The creator's grant alone, for an entity whose creation needs some other privilege. */
  async makeAdmin(
    caller: Caller | undefined,
    created: Authorizable,
    manager: EntityManager,
  ): Promise<void> {
    if (!caller) return;
    const creator = { type: 'USER', name: caller.name } as const;
    await this.authorizer.grant?.(patternOf(created), creator, ['ADMIN'], manager);
  }

  /** Removes the grants on deleted entities and beneath them, also while authentication is off. */
  async forget(deleted: readonly Authorizable[], manager: EntityManager): Promise<void> {
    if (deleted.length > 0) await this.authorizer.forget?.(deleted, manager);
  }

  /** The grants follow an entity to its new name. */
  async move(from: Authorizable, to: Authorizable, manager: EntityManager): Promise<void> {
    await this.authorizer.move?.(from, to, manager);
  }

  refusal(caller: Caller | undefined, action: Action, target: EntityPattern): PrivilegeRefusal {
    return new PrivilegeRefusal(
      caller,
      action,
      textOf(target, this.settings.authorization.instanceName),
    );
  }

  /** An authorizer without `holdsAnyIn` tells of a grant on a namespace only when asked about it. */
  private async namespacesToAskAbout({ type }: Authorizable): Promise<Authorizable[]> {
    if (type !== 'INSTANCE' || this.authorizer.holdsAnyIn) return [];
    const namespaces = await this.database.manager.find(Namespace, { select: { name: true } });
    return namespaces.map(({ name }) => entity.namespace(name));
  }

  private async select<Item>(
    caller: Caller | undefined,
    items: readonly Item[],
    ask: (caller: Caller) => Promise<readonly unknown[]>,
  ): Promise<Item[]> {
    if (!this.isOn) return [...items];
    if (!caller || items.length === 0) return [];
    try {
      const answers = await ask(caller);
      return items.filter((_item, index) => answers[index] === true);
    } catch (error) {
      this.logger.error({ err: error }, 'The authorizer failed, so access is denied.');
      throw AccessRefusal.insufficientScope(
        "The authorizer failed, so access is denied. The server's log says why.",
      );
    }
  }

  private async enforceEach(
    entities: readonly Authorizable[],
    caller: Caller,
    action: Action,
    manager?: EntityManager,
  ): Promise<boolean[]> {
    const { authorizer } = this;
    if (authorizer.enforceEach) return authorizer.enforceEach(entities, caller, action, manager);
    const answers: boolean[] = [];
    for (const each of entities)
      answers.push(await authorizer.enforce(each, caller, action, manager));
    return answers;
  }
}
