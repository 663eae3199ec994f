import {
  type ArtifactVersion,
  compareVersions,
  parseVersion,
  VersionError,
} from './artifact-version';

const RANGE = /^([[(])([^,]+),([^,]+)([\])])$/;

/** The versions that an `artifact.version` allows: `[2.0.0,3.0.0)`, or exactly `2.12.0`. */
export class ArtifactRange {
  private constructor(
    private readonly low: ArtifactVersion,
    private readonly includesLow: boolean,
    private readonly high: ArtifactVersion,
    private readonly includesHigh: boolean,
  ) {}

  /** Throws a `VersionError`. */
  static parse(written: string): ArtifactRange {
    const text = written.trim();
    if (!/^[[(]/.test(text)) {
      const version = parseVersion(text);
      return new ArtifactRange(version, true, version, true);
    }

    const refuse = (problem: string): VersionError =>
      new VersionError(`The version range '${text}' ${problem}.`);
    const [, opening, low = '', high = '', closing] = RANGE.exec(text) ?? [];
    if (low.trim() === '' || high.trim() === '') {
      throw refuse('is not two versions in brackets, such as [2.0.0,3.0.0)');
    }

    const range = new ArtifactRange(
      parseVersion(low),
      opening === '[',
      parseVersion(high),
      closing === ']',
    );
    const order = compareVersions(range.low, range.high);
    if (order > 0) throw refuse('starts above its end');
    if (order === 0 && !(range.includesLow && range.includesHigh)) throw refuse('holds no version');
    return range;
  }

  includes(version: string): boolean {
    const parsed = parseVersion(version);
    const fromLow = compareVersions(parsed, this.low);
    const fromHigh = compareVersions(parsed, this.high);
    return (
      (this.includesLow ? fromLow >= 0 : fromLow > 0) &&
      (this.includesHigh ? fromHigh <= 0 : fromHigh < 0)
    );
  }
}

/** The range to write for an installed version: all of its major series, as `[2.0.0,3.0.0)`. */
export function suggestedRange(installed: string): string {
  const [major] = parseVersion(installed).numbers;
  const series = `[${major}.0.0,${major + 1n}.0.0)`;
  // Such as 2.0 and 2.0.0-SNAPSHOT, which are below 2.0.0.
  return ArtifactRange.parse(series).includes(installed)
    ? series
    : `[${installed},${major + 1n}.0.0)`;
}
