import { type Authorizable, type EntityType, LEVELS } from './authorizable';
import type { EntityPattern } from './entity-pattern';

/** CDAP's text form, such as `application:ns1.app1`. */
export function textOf({ type, parts }: EntityPattern, instanceName: string): string {
  return `${type.toLowerCase()}:${type === 'INSTANCE' ? instanceName : parts.join('.')}`;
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
