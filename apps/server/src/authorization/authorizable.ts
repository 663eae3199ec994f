export const ACTIONS = ['READ', 'WRITE', 'EXECUTE', 'ADMIN'] as const;
export type Action = (typeof ACTIONS)[number];

/** Each type of entity, with the types on the way down to it from the instance. */
export const LEVELS = {
  INSTANCE: [],
  NAMESPACE: ['NAMESPACE'],
  ARTIFACT: ['NAMESPACE', 'ARTIFACT'],
  APPLICATION: ['NAMESPACE', 'APPLICATION'],
  PROGRAM: ['NAMESPACE', 'APPLICATION', 'PROGRAM'],
  DATASET: ['NAMESPACE', 'DATASET'],
  SECUREKEY: ['NAMESPACE', 'SECUREKEY'],
  RECIPE: ['NAMESPACE', 'RECIPE'],
  CONNECTION: ['NAMESPACE', 'CONNECTION'],
  SCHEMA: ['NAMESPACE', 'SCHEMA'],
} as const;

export type EntityType = keyof typeof LEVELS;
export const ENTITY_TYPES = Object.keys(LEVELS) as EntityType[];

/** Something on which privileges are held. It need not exist. */
export interface Authorizable {
  readonly type: EntityType;
  /** One for each of its levels. Every character stands for itself. */
  readonly names: readonly string[];
}

function inNamespace(type: EntityType): (namespace: string, name: string) => Authorizable {
  return (namespace, name) => ({ type, names: [namespace, name] });
}

export const entity = {
  instance: (): Authorizable => ({ type: 'INSTANCE', names: [] }),
  namespace: (name: string): Authorizable => ({ type: 'NAMESPACE', names: [name] }),
  artifact: inNamespace('ARTIFACT'),
  application: inNamespace('APPLICATION'),
  program: (namespace: string, application: string, type: string, name: string): Authorizable => ({
    type: 'PROGRAM',
    names: [namespace, application, `${type}.${name}`],
  }),
  secureKey: inNamespace('SECUREKEY'),
  /** By its id. It is a dataset so that CDAP's clients can grant on it. */
  workspace: inNamespace('DATASET'),
  /** By its name. */
  recipe: inNamespace('RECIPE'),
  /** By its id, which several spellings of a name share. */
  connection: inNamespace('CONNECTION'),
  schema: inNamespace('SCHEMA'),
};

/** Whether entities of `type` are of the type `outer`, or lie beneath one that is. */
export function isWithin(type: EntityType, outer: EntityType): boolean {
  return LEVELS[outer].every((level, index) => LEVELS[type][index] === level);
}
