import { type CatalogEntry, entryOf } from '../catalog/entry';
import { describePackage, type PackageId } from '../file-names';
import { HubError } from '../hub-error';
import { isMembers, itemsOf, type Members, membersOf, parseJson, textOf } from '../json';

export interface Argument {
  readonly name: string;
  readonly value: unknown;
  /** Whether the installer may give another value. */
  readonly canModify: boolean;
}

export interface Action {
  readonly type: string;
  readonly label: string;
  readonly arguments: readonly Argument[];
}

export interface Spec {
  readonly entry: CatalogEntry;
  readonly actions: readonly Action[];
  /** As they were written. */
  readonly fields: Members;
}

type Refuse = (problem: string) => HubError;

/** The folder decides the name and the version, whatever the spec says. */
export function readSpec(id: PackageId, bytes: Buffer): Spec {
  const subject = `The spec of ${describePackage(id)}`;
  const refuse: Refuse = (problem) => new HubError('invalid', `${subject} ${problem}.`);
  const fields = parseJson(bytes, subject, 'invalid');
  if (!isMembers(fields)) throw refuse('must be a JSON object');

  const specVersion = specVersionOf(fields) ?? '1.0';
  if (!/^1(?:\.|$)/.test(specVersion))
    throw refuse(`has the specVersion ${specVersion}, and Drover reads 1.0`);
  if (!Array.isArray(fields.actions)) throw refuse("needs 'actions', a list");

  const actions = fields.actions.map((action, index) => readAction(action, index + 1, refuse));
  return { entry: entryOf(id, fields), actions: [...actions, ...prerequisitesOf(fields)], fields };
}

export function specVersionOf(fields: Members): string | undefined {
  return textOf(fields.specVersion) ?? textOf(membersOf(fields.metadata)['spec-version']);
}

function readAction(written: unknown, step: number, refuse: Refuse): Action {
  const action = membersOf(written);
  const type = textOf(action.type);
  if (type === undefined) throw refuse(`has no 'type' in action ${step}`);
  const listed = action.arguments ?? [];
  if (!Array.isArray(listed)) throw refuse(`needs a list as the 'arguments' of action ${step}`);

  const readArgument = (argument: Members): Argument => {
    const name = textOf(argument.name);
    if (name === undefined) throw refuse(`has an argument without a 'name' in action ${step}`);
    const value = 'value' in argument ? argument.value : argument.default;
    if (value === undefined) throw refuse(`has no 'value' for '${name}' in action ${step}`);
    // In the earlier specs, an argument could be changed if it had a widget to do so.
    const canModify = argument.canModify ?? 'widget-type' in argument;
    return { name, value, canModify: canModify === true };
  };
  const label = textOf(action.label) ?? type;
  return { type, label, arguments: listed.map(membersOf).map(readArgument) };
}

/** The earlier specs name what must be there, but not where to get it. So the user is told. */
function prerequisitesOf({ dependencies }: Members): Action[] {
  const steps = ['artifact', 'stream', 'dataset'].flatMap((kind) =>
    itemsOf(membersOf(dependencies)[`${kind}s`]).map((item) => {
      const { name, minVersion, maxVersion } = membersOf(item);
      const versions = [textOf(minVersion), textOf(maxVersion)].filter(Boolean).join(' to ');
      return `The package expects the ${kind} '${textOf(name) ?? ''}'${versions && `, ${versions}`}.`;
    }),
  );
  if (steps.length === 0) return [];
  const argument = { name: 'steps', value: steps, canModify: false };
  return [{ type: 'informational', label: 'Prerequisites', arguments: [argument] }];
}
