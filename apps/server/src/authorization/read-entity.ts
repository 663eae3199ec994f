// The forms in which a request names an entity. Each reader throws a 400 that names `field`.
import { isObject } from 'class-validator';

import { ApiError } from '../http/api-error';
import { isName } from '../http/fields';
import { type Authorizable, ENTITY_TYPES, type EntityType, LEVELS } from './authorizable';
import { type EntityPattern, normalPart, patternOf, unescapePart } from './entity-pattern';

/** An entity as it was written. The instance's one part, if it has any, is its name. */
interface Written {
  readonly type: EntityType;
  readonly parts: readonly unknown[];
}

const PLAIN_PART = /^[\w*?-]{1,255}$/;
const PART_RULES: Partial<Record<EntityType, { pattern: RegExp; rule: string }>> = {
  NAMESPACE: { pattern: PLAIN_PART, rule: 'ASCII letters, digits, _ or -' },
  APPLICATION: { pattern: PLAIN_PART, rule: 'ASCII letters, digits, _ or -, and no version' },
  PROGRAM: {
    pattern: /^(?:\*|[a-z*?]{1,32}\.[\w*?-]{1,255})$/i,
    rule: 'its type and name, as in workflow.DataPipelineWorkflow, or *',
  },
};

export class EntityReader {
  constructor(
    private readonly field: string,
    private readonly instanceName: string,
  ) {}

  /** `{entityType, entityParts}` or the text form, with wildcards. */
  pattern(sent: unknown): EntityPattern {
    const written = typeof sent === 'string' ? this.splitText(sent) : this.splitParts(sent);
    const { type, names } = this.check(written, unescapePart);
    return { type, parts: names.map(normalPart) };
  }

  /** The text form, in which every character stands for itself. */
  literal(text: string): Authorizable {
    return this.check(this.splitText(text));
  }

  /** An id as CDAP's early releases sent it, such as `{entityType, namespace, dataset}`. */
  id(sent: unknown): EntityPattern {
    const members = this.membersOf(sent);
    const type = this.typeNamed(members.get('entityType') ?? members.get('entity'));
    const parts = levelsOf(type).map((level) => {
      if (level === 'SECUREKEY') return members.get('name') ?? members.get('securekey');
      if (level !== 'PROGRAM') return members.get(level.toLowerCase());
      const words = [members.get('type'), members.get('program')];
      return words.every((word) => typeof word === 'string') ? words.join('.') : undefined;
    });
    return patternOf(this.check({ type, parts }));
  }

  /** Only the last part can hold a dot. */
  private splitText(text: string): Written {
    const [word, ...rest] = text.split(':');
    const type = this.typeNamed(word);
    const pieces = rest.join(':').split('.');
    const leading = pieces.splice(0, levelsOf(type).length - 1);
    return { type, parts: [...leading, pieces.join('.')] };
  }

  private splitParts(sent: unknown): Written {
    const members = this.membersOf(sent);
    const type = this.typeNamed(members.get('entityType'));
    const parts = this.membersOf(members.get('entityParts') ?? {});
    const levels = levelsOf(type);
    // Dropping a part would widen the grant.
    if ([...parts.keys()].some((key) => !levels.includes(key as EntityType)))
      throw this.refusal(`must have only the entityParts ${levels.join(', ')}`);
    return { type, parts: levels.map((level) => parts.get(level)) };
  }

  private check({ type, parts }: Written, unescape = (part: string): string => part): Authorizable {
    if (type === 'INSTANCE') {
      this.checkInstanceName(parts[0] ?? '');
      return { type, names: [] };
    }
    const names = levelsOf(type).map((level, index) => {
      const part = parts[index];
      const { pattern, rule = 'text of 1 to 255 characters' } = PART_RULES[level] ?? {};
      if (typeof part !== 'string' || !(pattern?.test(part) ?? isName(unescape(part))))
        throw this.refusal(`must name the ${level.toLowerCase()}, with ${rule}`);
      return level === 'PROGRAM' ? part.replace(/^[^.]*/, (kind) => kind.toLowerCase()) : part;
    });
    return { type, names };
  }

  private checkInstanceName(name: unknown): void {
    if (name === '' || name === '*' || name === this.instanceName) return;
    throw this.refusal(`must name this instance, which is '${this.instanceName}'`);
  }

  private typeNamed(word: unknown): EntityType {
    const type = ENTITY_TYPES.find(
      (each) => typeof word === 'string' && each === word.toUpperCase(),
    );
    if (type) return type;
    throw this.refusal(`must be of one of the types ${ENTITY_TYPES.join(', ')}`);
  }

  private membersOf(sent: unknown): Map<string, unknown> {
    if (isObject(sent)) return new Map(Object.entries(sent));
    throw this.refusal(
      'must be an entity, such as {"entityType": "NAMESPACE", "entityParts": {"NAMESPACE": "sales"}}',
    );
  }

  private refusal(message: string): ApiError {
    return ApiError.badFields([{ field: this.field, message }]);
  }
}

/** The keys of `entityParts`. */
export function levelsOf(type: EntityType): readonly EntityType[] {
  return type === 'INSTANCE' ? [type] : LEVELS[type];
}
