import { type Authorizable, ENTITY_TYPES, type EntityType, LEVELS } from './authorizable';
import { type EntityPattern, normalPart } from './entity-pattern';

/** Takes off the next part, which ends at a dot that no backslash escapes. */
const LEADING_PART = /^((?:\\.|[^.\\])*)\.(.*)$/su;

export function entityTypeNamed(name: string): EntityType | undefined {
  return ENTITY_TYPES.find((type) => type === name.toUpperCase());
}

/** CDAP's text form, such as `application:ns1.app1`. The last part keeps its dots as they are. */
export function textOf({ type, parts }: EntityPattern, instanceName: string): string {
  const leading = parts.slice(0, -1).map((part) => part.replaceAll('.', '\\.'));
  return `${type.toLowerCase()}:${[...leading, parts.at(-1) ?? instanceName].join('.')}`;
}

/** Splits the text form. The instance's name, if it is given, comes back as a part. */
export function splitText(text: string): EntityPattern | undefined {
  const colon = text.indexOf(':');
  const type = entityTypeNamed(colon < 0 ? text : text.slice(0, colon));
  if (!type) return undefined;
  if (colon < 0) return { type, parts: [] };

  const parts: string[] = [];
  let rest = text.slice(colon + 1);
  while (parts.length < LEVELS[type].length - 1) {
    const match = LEADING_PART.exec(rest);
    if (!match) return undefined;
    parts.push(match[1].replace(/\\./gsu, (escape) => (escape === '\\.' ? '.' : escape)));
    rest = match[2];
  }
  return { type, parts: [...parts, rest].map(normalPart) };
}

/** The name for an outside service, such as `cdap:///instance=cdap/namespace=ns1/dataset=ds1`. */
export function resourceNameOf({ type, names }: Authorizable, instanceName: string): string {
  const levels: readonly EntityType[] = LEVELS[type];
  const steps = levels.flatMap((level, index) => {
    const name = names[index];
    if (level !== 'PROGRAM') return [stepOf(level.toLowerCase(), name)];
    const [programType, ...programName] = name.split('.');
    return [stepOf('programType', programType), stepOf('programName', programName.join('.'))];
  });
  return `cdap:///${[stepOf('instance', instanceName), ...steps].join('/')}`;
}

/** Percent-encoded, so that no name can pass for further steps or for a wildcard. */
function stepOf(key: string, name: string): string {
  const wellFormed = Buffer.from(name).toString();
  return `${key}=${encodeURIComponent(wellFormed).replaceAll('*', '%2A')}`;
}
