import { lazyModule } from '@drover/values';
import { excerpt, MacroError } from './macro-error';
import { logicalStartTimeOf, type MacroSource } from './macro-source';
import {
  isMacro,
  joined,
  type Macro,
  type MacroSyntax,
  parseMacros,
  type Part,
  readRequest,
  type Request,
  type Text,
} from './parse-macros';

const MOST_LEVELS = 10;
// Ten levels of arguments that each name many others would otherwise fill the memory, or never end.
const MOST_EXPANSIONS = 10_000;
const MOST_CHARACTERS = 16 * 1024 * 1024;

const startTime = lazyModule<typeof import('./logical-start-time')>(
  './logical-start-time',
  __filename,
);

const SECRET_REFERENCE = /^\$\{\s*secure\(([^(){},$]+)\)\s*\}$/;

/** Replaces every macro in a text. Throws a `MacroError`. */
export async function expandMacros(
  text: string,
  source: MacroSource,
  syntax: MacroSyntax = {},
): Promise<string> {
  return joined(await new Expansion(source, syntax).ofText(text, 0));
}

class Expansion {
  private expansions = 0;
  private characters = 0;

  constructor(
    private readonly source: MacroSource,
    private readonly syntax: MacroSyntax,
  ) {}

  ofText(text: string, level: number): Promise<Text[]> {
    if (level > 0) this.count(text);
    return this.ofParts(parseMacros(text, this.syntax), level);
  }

  private async ofParts(parts: readonly Part[], level: number): Promise<Text[]> {
    const results: Text[][] = [];
    for (const part of parts.toReversed()) {
      results.push(isMacro(part) ? await this.ofMacro(part, level) : [part]);
    }
    return results.reverse().flat();
  }

  private async ofMacro({ written, parts }: Macro, level: number): Promise<Text[]> {
    if (level === MOST_LEVELS) {
      throw new MacroError(
        `The macro '${excerpt(written)}' is more than ${MOST_LEVELS} levels deep.`,
        'Look for arguments that name each other.',
      );
    }
    if (++this.expansions > MOST_EXPANSIONS) {
      throw new MacroError(`One text needs more than ${MOST_EXPANSIONS} macro expansions.`);
    }

    const inside = await this.ofParts(parts, level);
    if (!inside.some((part) => part.isSecret)) {
      return this.answer(readRequest(inside, written), level + 1);
    }
    // Any error, a resolver's too, would quote the name that was made from the secret.
    try {
      const answer = await this.answer(readRequest(inside, written), level + 1);
      return [this.secret(joined(answer))];
    } catch {
      throw new MacroError(
        `The macro '${excerpt(written)}' cannot be expanded with the secret inside it.`,
      );
    }
  }

  private async answer({ name, parameters }: Request, level: number): Promise<Text[]> {
    if (!parameters) return this.ofText(this.argument(name), level);

    switch (name) {
      case 'secure':
        return [this.secret(await this.secure(onlyParameter(name, parameters)))];
      case 'conn':
        return [await this.connection(onlyParameter(name, parameters), level)];
      case 'logicalStartTime': {
        const { formatStartTime } = startTime();
        return this.ofText(formatStartTime(logicalStartTimeOf(this.source), parameters), level);
      }
      default:
        throw new MacroError(
          `Unsupported macro function ${excerpt(name)}`,
          'The functions are logicalStartTime, secure and conn, in that letter case.',
        );
    }
  }

  private argument(name: string): string {
    const value = this.source.arguments.get(name);
    if (value === undefined) throw new MacroError(`Argument '${excerpt(name)}' is not defined.`);
    return value;
  }

  private async secure(key: string): Promise<string> {
    const value = await this.source.secure?.(key);
    if (value !== undefined) return value;
    throw new MacroError(
      `Secret '${excerpt(key)}' is not in the secure store.`,
      this.source.secure ? undefined : 'Only a server has a secure store.',
    );
  }

  /** As a JSON object. Its values are expanded one by one, so that no quote in them breaks it. */
  private async connection(name: string, level: number): Promise<Text> {
    const connection = await this.source.connection?.(name);
    if (!connection) {
      throw new MacroError(
        `Connection '${excerpt(name)}' does not exist.`,
        this.source.connection ? undefined : 'Only a server has saved connections.',
      );
    }

    const properties = new Map<string, string>();
    for (const [property, value] of connection.open) {
      this.count(value);
      properties.set(property, joined(await this.ofParts(parseMacros(value, {}), level)));
    }
    for (const [property, value] of connection.secrets) {
      const key = SECRET_REFERENCE.exec(value)?.[1].trim();
      properties.set(property, this.secret(key ? await this.secure(key) : value).text);
    }
    const text = JSON.stringify(Object.fromEntries(properties));
    return { text, isProtected: true, isSecret: true };
  }

  private secret(text: string): Text {
    this.count(text);
    if (text !== '') this.source.onSecret?.(text);
    return { text, isProtected: true, isSecret: true };
  }

  private count(text: string): void {
    this.characters += text.length;
    if (this.characters > MOST_CHARACTERS) {
      throw new MacroError(`The macros in one text give more than ${MOST_CHARACTERS} characters.`);
    }
  }
}

function onlyParameter(name: string, parameters: readonly string[]): string {
  if (parameters.length === 1) return parameters[0].trim();
  throw new MacroError(`The macro function ${name} takes one argument, not ${parameters.length}.`);
}
