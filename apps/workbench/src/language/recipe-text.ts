import { endsOpen, hasOpenQuote } from './tokens';

/** A step that is turned off is a comment, so it stays off in a saved recipe and in a file. */
const OFF = '// off: ';
const QUOTED_STEP = '#pragma entry ';

export interface PlacedStep {
  readonly step: string;
  /** Where it lies in the text. */
  readonly from: number;
  readonly to: number;
}

export function isOff(step: string): boolean {
  return step.startsWith(OFF);
}

export function isComment(step: string): boolean {
  return /^\s*(?:\/\/|--|#|\/\*)/.test(step);
}

/** The directive of a step, whether it is on or off. */
export function directiveOf(step: string): string {
  if (!isOff(step)) return step;
  const text = step.slice(OFF.length);
  return parseString(text) ?? text;
}

export function toggled(step: string): string {
  if (isOff(step)) return directiveOf(step);
  return OFF + (/[\r\n\u2028\u2029]|^"/.test(step) ? oneLineString(step) : step);
}

/** As in a recipe file: a step that lines would cut or join is written as a JSON string. */
export function textOfSteps(steps: readonly string[]): string {
  const survives = (step: string): boolean =>
    !step.includes('\r') && !endsOpen(step) && stepsOfText(step).at(0)?.step === step;
  return steps
    .filter((step) => step.trim() !== '')
    .map((step) => (survives(step) ? step : QUOTED_STEP + oneLineString(step)))
    .join('\n');
}

/** One step for each line that is not blank, or for several while a brace is open. */
export function stepsOfText(text: string): PlacedStep[] {
  const lineEnds = [...text.matchAll(/\n|$/g)].map(({ index }) => index);
  const steps: PlacedStep[] = [];
  for (let from = 0; from < text.length;) {
    const ends = lineEnds.filter((end) => end >= from);
    const to = ends.find((end) => !endsOpen(text.slice(from, end))) ?? ends[0];
    const written = text.slice(from, to);
    const quoted = written.startsWith(QUOTED_STEP) ? written.slice(QUOTED_STEP.length) : '';
    if (written.trim() !== '') steps.push({ step: parseString(quoted) ?? written, from, to });
    from = to + 1;
  }
  return steps;
}

/** The directive line may get several lines by pasting, or a line break inside a quoted name. */
export function stepsOfLine(text: string): PlacedStep[] {
  return hasOpenQuote(text) ? [{ step: text, from: 0, to: text.length }] : stepsOfText(text);
}

function oneLineString(text: string): string {
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

function parseString(json: string): string | undefined {
  try {
    return json.startsWith('"') ? (JSON.parse(json) as string) : undefined;
  } catch {
    return undefined;
  }
}
