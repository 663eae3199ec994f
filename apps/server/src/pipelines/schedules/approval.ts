import type { Caller } from '../../authentication/caller';
import type { Preference } from '../../preferences/preferences.entity';
import type { Application } from '../applications/application.entity';
import type { Actors } from '../process/actors';
import type { Approval, Schedule } from './schedule.entity';

/** A macro inside a macro can spell any key. */
const NESTED_MACRO = /\$\{[^$}]*\$/;

/**
 * The actors of a schedule's run. Whoever has changed what it runs since it was enabled is among
 * them, or they could make it read a secret for them.
 */
export function actorsOf(
  { terms }: Schedule,
  approval: Approval,
  application: Application,
  preferences: readonly Preference[],
): Actors {
  const approved = new Map(approval.preferences);
  const texts = [
    ...textsIn(application.definition.config),
    ...Object.values(terms.properties),
    ...preferences.map(({ value }) => value),
  ].filter((text) => text.includes('${'));
  const mayBeRead = (key: string): boolean =>
    !Object.hasOwn(terms.properties, key) &&
    texts.some((text) => text.includes(key) || NESTED_MACRO.test(text));

  const editors = new Map<string, Caller>();
  if (application.revision !== approval.revision && application.editor)
    editors.set(application.editor.name, application.editor);
  for (const { key, value, author } of preferences)
    if (author && approved.get(key) !== value && mayBeRead(key)) editors.set(author.name, author);
  if (approval.caller) editors.delete(approval.caller.name);
  return { starter: approval.caller, editors: [...editors.values()], approvedAt: approval.at };
}

function textsIn(json: unknown): string[] {
  if (typeof json === 'string') return [json];
  return typeof json === 'object' && json !== null ? Object.values(json).flatMap(textsIn) : [];
}
