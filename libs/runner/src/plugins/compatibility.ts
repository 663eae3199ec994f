import { ValueError } from '@drover/values';

interface Version {
  readonly numbers: readonly number[];
  readonly isTagged: boolean;
}

const VERSION = /^(\d+(?:\.\d+)+)(-[\w.-]+)?$/;
const RANGE = /^([[(])([^,]*),([^,]*)([\])])$/;
const COMPARISON = /^(==|=|>=|>|<=|<|)\s*(.*)$/;

const ACCEPTS: Record<string, (order: number) => boolean> = {
  '==': (order) => order === 0,
  '=': (order) => order === 0,
  '': (order) => order >= 0,
  '>=': (order) => order >= 0,
  '>': (order) => order > 0,
  '<=': (order) => order <= 0,
  '<': (order) => order < 0,
};

/**
 * Whether any rule allows these versions. A rule is for Drover's version, and after a `/` for that
 * of Node.js: `1.0` (or later), `==1.0`, `>=1.0, <2.0`, `[1.0,2.0)`, `[1.0,)/[20.19,23.0)`.
 */
export function isCompatible(rules: readonly string[], drover: string, node: string): boolean {
  // Every rule is read, so that a bad one is found even behind one that matches.
  const verdicts = rules.map((rule) => {
    const parts = rule.split('/');
    if (parts.length > 2) throw invalid(rule);
    return parts.map((part, index) => allows(part.trim(), parseVersion([drover, node][index])));
  });
  return verdicts.some((parts) => parts.every(Boolean));
}

function allows(rule: string, version: Version): boolean {
  const verdicts = comparisonsOf(rule).map((comparison) => {
    const [, operator = '', bound = ''] = COMPARISON.exec(comparison.trim()) ?? [];
    return ACCEPTS[operator](compare(version, parseVersion(bound)));
  });
  return verdicts.every(Boolean);
}

function comparisonsOf(rule: string): string[] {
  const range = RANGE.exec(rule);
  if (!range) return rule.split(',');

  const [opening, low, high, closing] = range.slice(1).map((part) => part.trim());
  if (low === '' && high === '') throw invalid(rule);
  return [
    ...(low === '' ? [] : [(opening === '[' ? '>=' : '>') + low]),
    ...(high === '' ? [] : [(closing === ']' ? '<=' : '<') + high]),
  ];
}

function parseVersion(text: string): Version {
  const match = VERSION.exec(text);
  if (!match) throw invalid(text);
  return { numbers: match[1].split('.').map(Number), isTagged: match.at(2) !== undefined };
}

/** As in CDAP, 1.0 is below 1.0.0, a tagged version is below its release, and all tags are equal. */
function compare(first: Version, second: Version): number {
  const length = Math.max(first.numbers.length, second.numbers.length);
  for (let index = 0; index < length; index++) {
    const difference = (first.numbers.at(index) ?? -1) - (second.numbers.at(index) ?? -1);
    if (difference !== 0) return difference;
  }
  return Number(second.isTagged) - Number(first.isTagged);
}

function invalid(text: string): ValueError {
  return new ValueError(`'${text}' is not a version or range, such as 1.0 or [1.0,2.0).`);
}
