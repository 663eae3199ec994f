import {
  ArtifactRange,
  highestMatch,
  type RequestedArtifact,
  suggestedRange,
  VersionError,
} from '.';
import { compareVersions, parseVersion } from './artifact-version';

test('versions are ordered by number, then snapshot, release and other suffixes', () => {
  const ordered = [
    '1',
    '1.0',
    '1.0.0-SNAPSHOT',
    '1.0.0',
    '1.0.0-Beta',
    '1.0.0.RC1',
    '1.4.5',
    '1.12.0',
  ];
  const sorted = ordered
    .toReversed()
    .sort((first, second) => compareVersions(parseVersion(first), parseVersion(second)));
  expect(sorted).toEqual(ordered);
});

test.each([
  ['1.0', ['1.0'], ['1.0.0', '1.1', '1']],
  ['[1.0,2.0]', ['1.0', '1.0.0', '2.0'], ['2.0.0']],
  ['( 1.0.0 , 2.0.0 )', ['1.0.0-Beta'], ['1.0.0', '2.0.0']],
  ['[1.0,1.0]', ['1.0'], ['1.0.0']],
  ['[6.1.1,7.0.0)', ['6.1.1', '6.10.0'], ['6.1.0', '7.0.0']],
  ['[6.1.1,6.3.1)', ['6.3.1-SNAPSHOT'], ['6.3.1']],
])('%s includes %j, and not %j', (text, inside, outside) => {
  const range = ArtifactRange.parse(text);
  expect([...inside, ...outside].filter((version) => range.includes(version))).toEqual(inside);
});

test.each([
  '[2.0,1.0]',
  '[1.0,1.0)',
  '[1.0]',
  '[1.0,2.0)x',
  '[1.0,)',
  '(,1.0]',
  '>=1.0',
  '1.0, 2.0',
  '[1.0,2.0)/[3.0,4.0)',
  'latest',
])('%s is no artifact range', (text) => {
  expect(() => ArtifactRange.parse(text)).toThrow(VersionError);
});

const INSTALLED = [
  { artifact: { name: 'core', version: '2.4.0', scope: 'SYSTEM' } },
  { artifact: { name: 'core', version: '2.12.0', scope: 'SYSTEM' } },
  { artifact: { name: 'own', version: '11.0.0', scope: 'USER' } },
];

test.each<[RequestedArtifact, string | undefined]>([
  [{ version: '0.16.0' }, undefined],
  [{ version: '2.4.0' }, '2.4.0'],
  [{ version: '[0.0.1,10.0.0)' }, '2.12.0'],
  [{ version: '[0.0.1,10.0.0]' }, '2.12.0'],
  [{ version: '[0.0,100.0]' }, '11.0.0'],
  [{}, '11.0.0'],
  [{ name: 'core' }, '2.12.0'],
  [{ scope: 'system' }, '2.12.0'],
  [{ name: 'core', scope: 'USER' }, undefined],
])('%j chooses %s', (requested, version) => {
  expect(highestMatch(INSTALLED, requested)?.artifact.version).toBe(version);
});

test.each([
  ['2.12.0', '[2.0.0,3.0.0)'],
  ['2.0.0-SNAPSHOT', '[2.0.0-SNAPSHOT,3.0.0)'],
])('the range to write for %s is %s', (installed, range) => {
  expect(suggestedRange(installed)).toBe(range);
});
