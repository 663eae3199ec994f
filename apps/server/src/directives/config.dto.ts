import { TextListField, TextMapField } from '../http/fields';

export class ConfigDto {
  @TextListField({
    description: 'The directives that no recipe may use, under any name.',
    optional: true,
    example: ['invoke-http'],
  })
  readonly exclusions?: readonly string[] | null;

  @TextMapField({
    description: 'More names for directives: each alias, with the name that it stands for.',
    optional: true,
    example: { 'json-parser': 'parse-as-json' },
  })
  readonly aliases?: Record<string, string> | null;
}
