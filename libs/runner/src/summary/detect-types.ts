import { classesIn } from './character-classes';
import { type Detector, DETECTORS } from './detectors';

interface Candidate {
  /** Its place in `DETECTORS`. */
  readonly index: number;
  readonly least: number;
  readonly most: number;
  readonly test: Detector['test'];
}

/** By the classes of character in a cell, so that most cells meet only a few detectors. */
const candidatesByClasses = new Map<number, readonly Candidate[]>();

/** Adds one to the count of each detector that the text matches. */
export function countTypes(text: string, counts: Uint32Array): void {
  const classes = classesIn(text);
  const { length } = text;
  for (const candidate of candidatesByClasses.get(classes) ?? findCandidates(classes)) {
    if (length < candidate.least || length > candidate.most) continue;
    if (candidate.test(text)) counts[candidate.index]++;
  }
}

function findCandidates(classes: number): readonly Candidate[] {
  const candidates = DETECTORS.flatMap(({ has, may = '', length: [least, most], test }, index) => {
    const isMissingOne = (classesIn(has) & ~classes) !== 0;
    const hasOneTooMany = (classes & ~classesIn(has + may)) !== 0;
    return isMissingOne || hasOneTooMany ? [] : [{ index, least, most, test }];
  });
  candidatesByClasses.set(classes, candidates);
  return candidates;
}
