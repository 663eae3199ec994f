import { type Authorizable, entity } from '../authorization/authorizable';
import { type Namespace, SYSTEM_NAMESPACE } from '../namespaces/namespace.entity';
import type { Workspace } from '../workspaces/workspace.entity';

/** Every tag, each after those within which it can lie. */
export const TAG_ORDER = [
  'namespace',
  'dataset',
  'component',
  'app',
  'service',
  'workflow',
  'run',
  'handler',
  'method',
  'aet',
  'tpe',
] as const;

export type Tags = Readonly<Partial<Record<(typeof TAG_ORDER)[number], string>>>;

/** The stored thing with which a context's metrics are deleted. */
export interface Holder {
  readonly namespace: string;
  readonly workspace?: string;
  readonly application?: string;
  /** Tells it from a later thing of the same name, while its values wait in a buffer. */
  readonly createdAt?: Date;
}

/** Where values belong. */
export class MetricContext {
  /** The same for two contexts of the same tags and the very same holder. */
  readonly id: string;

  constructor(
    readonly tags: Tags,
    /** A reader needs READ on it. */
    readonly guard: Authorizable,
    readonly holder: Holder,
  ) {
    this.id = JSON.stringify([tags, holder.createdAt?.getTime()]);
  }

  with(tags: Tags): MetricContext {
    return new MetricContext({ ...this.tags, ...tags }, this.guard, this.holder);
  }
}

/** The server as a whole. */
export const SERVER_CONTEXT = new MetricContext(
  { namespace: SYSTEM_NAMESPACE, component: 'server' },
  entity.namespace(SYSTEM_NAMESPACE),
  { namespace: SYSTEM_NAMESPACE },
);

/** The routes under `/api`, by the names of CDAP's Wrangler service. */
export const SERVICE_CONTEXT = new MetricContext(
  { namespace: SYSTEM_NAMESPACE, app: 'dataprep', service: 'service' },
  entity.program(SYSTEM_NAMESPACE, 'dataprep', 'service', 'service'),
  { namespace: SYSTEM_NAMESPACE },
);

export function contextOfNamespace({ name: namespace, createdAt }: Namespace): MetricContext {
  return new MetricContext({ namespace }, entity.namespace(namespace), { namespace, createdAt });
}

export function contextOfWorkspace({ namespace, id, createdAt }: Workspace): MetricContext {
  const holder = { namespace, workspace: id, createdAt };
  return new MetricContext({ namespace, dataset: id }, entity.workspace(namespace, id), holder);
}
