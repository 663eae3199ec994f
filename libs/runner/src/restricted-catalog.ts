import type { Catalog, Directive } from '@drover/engine';
import { OLD_NAMES, OLD_PHRASES } from '@drover/language';
import { ValueError } from '@drover/values';

/** An operator's rules on the names that recipes may use. */
export interface DirectiveRules {
  readonly exclusions: readonly string[];
  readonly aliases: readonly (readonly [alias: string, directive: string])[];
}

/** A catalog with more names for some directives, and with others that are refused by any name. */
export class RestrictedCatalog implements Catalog {
  readonly aliases: ReadonlyMap<string, string>;
  readonly missingHint: string | undefined;
  private readonly exclusions: ReadonlySet<string>;

  constructor(
    private readonly base: Catalog,
    rules: DirectiveRules,
  ) {
    this.aliases = new Map(rules.aliases);
    this.missingHint = base.missingHint;
    this.exclusions = new Set(
      rules.exclusions.flatMap((name) => [name, ...meaningsOfOldName(name)]),
    );
  }

  /** Those that are worth suggesting. */
  names(): string[] {
    return [...this.base.names(), ...this.aliases.keys()].filter((name) => !this.isExcluded(name));
  }

  /** An excluded directive is still found, so that its use is refused with the true reason. */
  find(name: string): Directive | undefined {
    const directive = this.resolve(name);
    return directive && this.isExcluded(name) ? refusing(directive, name) : directive;
  }

  isExcluded(name: string): boolean {
    return this.exclusions.has(name) || this.exclusions.has(this.aliases.get(name) ?? name);
  }

  private resolve(name: string): Directive | undefined {
    return this.base.find(this.aliases.get(name) ?? name);
  }
}

/** The directives that a name from Wrangler's first syntax stands for. None for any other name. */
export function meaningsOfOldName(name: string): string[] {
  const meanings = [OLD_NAMES.get(name), ...(OLD_PHRASES.get(name)?.values() ?? [])];
  return meanings.flatMap((meaning) => meaning?.directive ?? []);
}

function refusing(directive: Directive, name: string): Directive {
  const what = name === directive.name ? '' : `, an alias of '${directive.name}',`;
  return {
    ...directive,
    compile(): never {
      throw new ValueError(`The directive '${name}'${what} is excluded on this server.`, {
        code: 'excluded-directive',
        hint: "Leave it out, or ask the operator to take it off the config's exclusions.",
      });
    },
  };
}
