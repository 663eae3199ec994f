import { ValueError } from '@drover/values';

import type { ConfigureContext } from '../contract/contexts';
import type { Property, PropertySet, PropertyTraits } from '../contract/property';
import { explainError } from '../explain-error';
import { containsMacro, expandMacros, MacroError, type MacroSource } from '../macros';
import type { Session } from '../session';

/**
 * Which macros are expanded: none; those that need no more than the given arguments; those and the
 * secrets and connections; or all, where one that cannot be is a problem.
 */
export type MacroUse = 'none' | 'arguments' | 'available' | 'all';

/** A stage's properties: as text with macros expanded, and as values. */
export class StageProperties {
  readonly texts = new Map<string, string>();
  readonly values: Record<string, unknown> = {};
  /** Those that wait on a macro, or were refused. */
  readonly unknown = new Set<string>();
  /** Whether a macro has put a secret in a property that is not meant for one, such as a path. */
  hasStraySecret = false;

  constructor(
    private readonly session: Session,
    private readonly macros: MacroUse,
    private readonly report: ConfigureContext['report'],
  ) {}

  async read(declared: PropertySet, given: ReadonlyMap<string, string>): Promise<void> {
    for (const [name, property] of Object.entries(declared)) {
      const written = [name, ...property.traits.aliases]
        .map((each) => given.get(each))
        .find(Boolean);
      this.unknown.add(name);
      try {
        const text = await this.expand(written ?? '', property);
        if (text !== undefined) this.take(name, property, text);
      } catch (error) {
        if (!(error instanceof MacroError || error instanceof ValueError)) throw error;
        const { message, hint } = explainError(error);
        this.report(`Property '${name}': ${message}`, { property: name }, hint);
      }
    }
  }

  private take(name: string, property: Property<unknown>, text: string): void {
    if (text === '' && !property.whenAbsent) {
      this.report(`Required property '${name}' has no value.`, { property: name });
      return;
    }
    if (property.traits.holds === 'secret') this.session.redactor.add(text);
    this.values[name] = valueOf(property, text);
    this.texts.set(name, text);
    this.unknown.delete(name);
  }

  /** `undefined` when it must wait for the run. */
  private async expand(text: string, { traits }: Property<unknown>): Promise<string | undefined> {
    const syntax = { escaping: traits.escapesMacros, recipe: traits.holds === 'recipe' };
    if (!traits.takesMacros) return text;
    if (containsMacro(text, syntax) && this.macros === 'none') return undefined;
    try {
      return await expandMacros(text, this.macroSource(traits), syntax);
    } catch (error) {
      if (error instanceof MacroError && this.macros !== 'all') return undefined;
      throw error;
    }
  }

  /** Anywhere but in a connection property, a connection's secrets could be written out as data. */
  private macroSource({ holds }: PropertyTraits): MacroSource {
    const { environment, redactor, logicalStartTime } = this.session;
    const known = { arguments: this.session.arguments, logicalStartTime };
    if (this.macros === 'arguments') return known;
    return {
      ...known,
      onSecret: (secret) => {
        redactor.add(secret);
        this.hasStraySecret ||= holds === undefined;
      },
      secure: (key) => environment.readSecret(key),
      async connection(name) {
        const { properties, secrets } = await environment.readConnection(name);
        return { open: properties, secrets: holds === 'connection' ? secrets : new Map() };
      },
    };
  }
}

/** The values of properties whose texts have been checked. */
export function valuesOf(
  declared: PropertySet,
  texts: ReadonlyMap<string, string>,
): Record<string, unknown> {
  const entries = Object.entries(declared);
  return Object.fromEntries(
    entries.map(([name, each]) => [name, valueOf(each, texts.get(name) ?? '')]),
  );
}

function valueOf(property: Property<unknown>, text: string): unknown {
  return text === '' ? property.whenAbsent?.value : property.read(text);
}
