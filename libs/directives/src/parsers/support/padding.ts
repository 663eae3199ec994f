import { compileRegex } from '@drover/values/regex';

const ONE_PLAIN_CHARACTER = /^[^\\^$.|?*+()[{]$/;

/** Strips every match of a regex that touches an end of the field, directly or through others. */
export function paddingStripper(padding: string | undefined): (field: string) => string {
  if (padding === undefined) return (field) => field;
  if (ONE_PLAIN_CHARACTER.test(padding)) return (field) => stripCharacter(field, padding);

  const regex = compileRegex(padding);
  return (field) => {
    const matches = regex.findAll(field);
    let start = 0;
    let end = field.length;
    for (const match of matches) if (match.start === start) start = match.end;
    for (const match of matches.reverse()) if (match.end === end) end = match.start;
    return field.slice(start, end);
  };
}

function stripCharacter(field: string, character: string): string {
  let start = 0;
  let end = field.length;
  while (start < end && field[start] === character) start++;
  while (end > start && field[end - 1] === character) end--;
  return field.slice(start, end);
}
