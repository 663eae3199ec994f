import { readFileSync } from 'node:fs';
import path from 'node:path';

import { type JsonArray, type JsonObject, parseJson } from '@drover/values';

type Cells = Record<string, string | null>;

export interface Outcome {
  failure?: string;
  headers?: string[];
  types?: Record<string, string>;
  values?: Cells[];
  errors?: { code: number; row: Cells; message?: string }[];
}

export interface RecordedCase {
  name: string;
  recipe: string[];
  /** Parsed so that numbers keep their spelling, which decides their type. */
  rows: JsonArray;
  expect: Outcome;
}

export function linesOf(file: string): string[] {
  return readFileSync(path.join(__dirname, '../conformance', file), 'utf8')
    .trim()
    .split('\n');
}

export function recordedCases(file: string): RecordedCase[] {
  return linesOf(file).map((line) => ({
    ...JSON.parse(line),
    rows: (parseJson(line) as JsonObject).members.get('rows'),
  }));
}

const filledCells = (row: Cells) =>
  new Map(Object.entries(row).filter(([, cell]) => cell !== null));

/** Compares by the rules in the README beside the cases. */
export function expectRecordedOutcome(actual: Outcome, recorded: Outcome): void {
  expect(actual.failure).toBe(recorded.failure);
  if (recorded.failure) return;

  expect(actual.headers).toEqual(recorded.headers);
  expect(actual.values!.map(filledCells)).toEqual(recorded.values!.map(filledCells));

  const typed = Object.entries(recorded.types!).filter(([, type]) => type !== 'NULL');
  expect(typed.map(([name]) => [name, actual.types![name]])).toEqual(typed);

  const essentials = (outcome: Outcome) =>
    outcome.errors!.map(({ code, row }) => ({ code, row: filledCells(row) }));
  expect(essentials(actual)).toEqual(essentials(recorded));
  recorded.errors!.forEach(({ message = '' }, index) => {
    expect(actual.errors![index].message).toContain(message);
  });
}
