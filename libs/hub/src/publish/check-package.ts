import { isVersion, rangeProblemOf } from '../catalog/select';
import { isFolderName, nameInPackage } from '../file-names';
import { noSuchFile, type PackageFiles } from '../install/package-files';
import { workOf } from '../install/work-of-action';
import { isMembers, isText, isTextList } from '../json';
import { type Action, type Spec, specVersionOf } from '../spec/spec';
import { warningsOfDirectives } from './check-directives';

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

/** Each optional field of a spec, with what it must be. */
const FIELD_RULES: readonly [fields: string[], rule: string, (value: unknown) => boolean][] = [
  [['label', 'description', 'author', 'org', 'cdapVersion', 'license', 'paidLink'], 'text', isText],
  [['created'], 'a whole number of seconds since 1970', Number.isSafeInteger],
  [['categories'], 'a list of names', (value) => isTextList(value) && value.every(isFolderName)],
  [['beta', 'preview'], 'true or false', isBoolean],
  [['licenseInfo'], 'an object with a name and a url', isMembers],
];

export interface Findings {
  /** What would fail an install. */
  readonly problems: string[];
  /** What Drover would not run, though CDAP or a plugin may. */
  readonly warnings: string[];
}

/** Reads a package as an install would. It is stricter, since the author can still mend it. */
export async function checkPackage(
  spec: Spec,
  contents: ReadonlyMap<string, Buffer>,
): Promise<Findings> {
  const problems = [...problemsOfFields(spec)];
  const warnings: string[] = [];
  const files: PackageFiles = {
    read(name) {
      const bytes = contents.get(nameInPackage(name, `The spec of ${spec.entry.name}`));
      return bytes ? Promise.resolve(bytes) : Promise.reject(noSuchFile(name));
    },
    // Building fetches nothing, so what lies outside is checked only at an install.
    readExternal: () => Promise.resolve(Buffer.alloc(0)),
  };

  for (const [index, action] of spec.actions.entries()) {
    const place = `Action ${index + 1} (${action.type})`;
    const work = await workOf(action, files, spec.entry);
    warnings.push(...warningsOfDirectives(work).map((warning) => `${place}: ${warning}`));
    if (work.kind === 'broken') problems.push(`${place}: ${work.reason}`);
    if (work.kind !== 'unsupported') continue;
    const absent = absentFileOf(action, contents);
    if (absent === undefined) warnings.push(`${place}: ${work.reason}`);
    else problems.push(`${place}: ${noSuchFile(absent).message}`);
  }
  return { problems, warnings };
}

function* problemsOfFields({ entry, fields }: Spec): Generator<string> {
  if (!isFolderName(entry.name)) yield "The folder's name cannot be part of a URL.";
  if (!isVersion(entry.version)) yield "The version's folder needs a name such as 1.0.0.";
  if (specVersionOf(fields) === undefined) yield `The spec needs "specVersion": "1.0".`;
  if (fields.label === undefined) yield "The spec needs a 'label'.";
  for (const [names, rule, fits] of FIELD_RULES) {
    for (const name of names)
      if (fields[name] !== undefined && !fits(fields[name])) yield `'${name}' must be ${rule}.`;
  }
  const rangeProblem = entry.cdapVersion && rangeProblemOf(entry.cdapVersion);
  if (rangeProblem) yield `'cdapVersion': ${rangeProblem}`;
}

/** Drover never reads the files of an unsupported action, but CDAP would. */
function absentFileOf(action: Action, contents: ReadonlyMap<string, Buffer>): string | undefined {
  const isExternal = action.arguments.some(({ name }) => name.startsWith('external'));
  return action.arguments
    .filter(({ name }) => name === 'config' || (name === 'jar' && !isExternal))
    .map(({ value }) => value)
    .filter(isText)
    .find((file) => !contents.has(file));
}
