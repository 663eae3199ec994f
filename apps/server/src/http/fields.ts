// Each decorator both validates a DTO's field and describes it in the API document, so that the two
// cannot drift apart. A message is written to follow the field's name.
import { applyDecorators, type Type as Class } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import { Expose, Transform, Type } from 'class-transformer';
import {
  IsArray,
  IsBoolean,
  IsIn,
  IsInt,
  IsObject,
  isObject,
  IsOptional,
  IsPositive,
  IsString,
  Matches,
  Max,
  Min,
  ValidateBy,
  ValidateIf,
  ValidateNested,
} from 'class-validator';

export interface FieldOptions {
  readonly description: string;
  readonly example?: unknown;
  readonly optional?: boolean;
  /** Given the object that has the field. When it says no, the field is not looked at. */
  readonly requiredIf?: (holder: object) => boolean;
  /** Only for the document: whoever reads the field applies it. It makes the field optional. */
  readonly default?: unknown;
  /** Turns text into what the rules expect, as for a number in a query. */
  readonly fromText?: (text: string) => unknown;
}

export const LARGEST_INT = 2 ** 31 - 1;

/** Any script, but nothing that a database, a header or a log line cannot hold. */
const NAME = /^[^\p{Cc}\p{Surrogate}]{1,255}$/u;

/** A field whose value is taken as it was sent. */
export function Field(
  { fromText, ...options }: FieldOptions,
  schema: ApiPropertyOptions,
  ...rules: PropertyDecorator[]
): PropertyDecorator {
  return applyDecorators(
    declare(options, schema),
    // This stops class-transformer from copying an object, where it trips on `constructor`.
    Type(() => Boolean),
    Transform(({ obj, key }) => {
      const value = (obj as Record<string, unknown>)[key];
      return fromText && typeof value === 'string' ? fromText(value) : value;
    }),
    ...rules,
  );
}

export function SectionField(options: FieldOptions, section: Class): PropertyDecorator {
  const message = 'must be an object';
  return applyDecorators(
    declare(options, { type: section }),
    Type(() => section),
    IsObject({ message }),
    ValidateNested({ message }),
  );
}

function declare(
  { optional = false, requiredIf, ...options }: FieldOptions,
  schema: ApiPropertyOptions,
): PropertyDecorator {
  const required = !optional && !requiredIf && options.default === undefined;
  const property = ApiProperty({ ...options, ...schema, required } as ApiPropertyOptions);
  const condition = requiredIf ? ValidateIf(requiredIf) : IsOptional();
  return applyDecorators(Expose(), property, ...(required ? [] : [condition]));
}

export function TextField(options: FieldOptions): PropertyDecorator {
  return Field(options, { type: String }, IsString({ message: 'must be text' }));
}

export function PatternField(
  options: FieldOptions,
  pattern: RegExp,
  rule: string,
): PropertyDecorator {
  return Field(options, { type: String }, Matches(pattern, { message: `must be ${rule}` }));
}

export function NameField(options: FieldOptions): PropertyDecorator {
  return PatternField(options, NAME, 'text of 1 to 255 characters, without control characters');
}

export function isName(text: string): boolean {
  return NAME.test(text);
}

export function BooleanField(options: FieldOptions): PropertyDecorator {
  return Field(options, { type: Boolean }, IsBoolean({ message: 'must be true or false' }));
}

/** For a query, where a boolean arrives as text. */
export function BooleanParameter(options: FieldOptions): PropertyDecorator {
  const fromText = (text: string): unknown =>
    /^(?:true|false)$/.test(text) ? text === 'true' : text;
  return BooleanField({ ...options, fromText });
}

export function IntegerField(
  options: FieldOptions,
  least = 0,
  most = LARGEST_INT,
): PropertyDecorator {
  const message = `must be a whole number from ${least} to ${most}`;
  const schema = { type: 'integer', minimum: least, maximum: most } as const;
  return Field(
    options,
    schema,
    IsInt({ message }),
    Min(least, { message }),
    Max(most, { message }),
  );
}

/** For a path or a query, where a number arrives as text. */
export function IntegerParameter(
  options: FieldOptions,
  least = 0,
  most = LARGEST_INT,
): PropertyDecorator {
  const fromText = (text: string): unknown => (/^-?\d+$/.test(text) ? Number(text) : text);
  return IntegerField({ ...options, fromText }, least, most);
}

/** A share of a whole: above 0, and at most 1. */
export function FractionField(options: FieldOptions): PropertyDecorator {
  const message = 'must be a number above 0 and at most 1';
  const schema = { type: 'number', minimum: 0, maximum: 1 } as const;
  return Field(options, schema, IsPositive({ message }), Max(1, { message }));
}

/** One of some lower-case words, written in any letter case. */
export function ChoiceField(options: FieldOptions, choices: readonly string[]): PropertyDecorator {
  return Field(
    { ...options, fromText: (text) => text.toLowerCase() },
    { type: String, enum: [...choices] },
    IsIn(choices, { message: `must be one of ${choices.join(', ')}` }),
  );
}

export function TextListField(options: FieldOptions): PropertyDecorator {
  const message = 'must be a list of texts';
  return Field(
    options,
    { type: [String] },
    IsArray({ message }),
    IsString({ each: true, message }),
  );
}

export function TextMapField(options: FieldOptions): PropertyDecorator {
  const validate = (value: unknown): boolean =>
    isObject(value) && Object.values(value).every((member) => typeof member === 'string');
  return Field(
    options,
    { type: 'object', additionalProperties: { type: 'string' } },
    ValidateBy(
      { name: 'isTextMap', validator: { validate } },
      { message: 'must be an object of texts' },
    ),
  );
}

/** An object of the caller's own. */
export function FreeFormField(options: FieldOptions): PropertyDecorator {
  const schema = { type: 'object', additionalProperties: true } as const;
  return Field(options, schema, IsObject({ message: 'must be an object' }));
}
