import { isCompatible } from './compatibility';

const VERSIONS = ['0.9', '1.0', '1.5', '2.0', '2.1'];

test.each([
  [['==1.0', '=1.0'], '1.0'],
  [['1.0', '[1.0, )', '>=1.0'], '1.0 1.5 2.0 2.1'],
  [['(1.0,)', '>1.0'], '1.5 2.0 2.1'],
  [['(,1.0]', '<=1.0'], '0.9 1.0'],
  [['(,1.0)', '<1.0'], '0.9'],
  [['(1.0, 2.0)', '>1.0, <2.0'], '1.5'],
  [['[1.0, 2.0]', '>=1.0, <=2.0'], '1.0 1.5 2.0'],
  [['(1.0, 2.0]', '>1.0, <=2.0'], '1.5 2.0'],
  [['[1.0, 2.0)', '>=1.0, <2.0'], '1.0 1.5'],
])('each of %j allows %s', (rules, allowed) => {
  for (const rule of rules) {
    expect(VERSIONS.filter((version) => isCompatible([rule], version, '20.0.0')).join(' ')).toBe(
      allowed,
    );
  }
});

test.each([
  [['==2.0.9', '[2.1.3, )'], '2.0.9', true],
  [['==2.0.9', '[2.1.3, )'], '2.1.0', false],
  [['>2.4.5'], '2.12.0', true],
  [['2.4.1'], '2.4.1-SNAPSHOT', false],
  [['==2.4.1-Beta'], '2.4.1-SNAPSHOT', true],
  [['[1.0,2.0]'], '2.0.0', false],
  [['[2.1.0,)/[20.19,21.0)'], '2.1.0', true],
  [['[2.1.0,)/[22.0,)'], '2.1.0', false],
  [[], '1.0.0', false],
])('%j and %s: %s', (rules, version, expected) => {
  expect(isCompatible(rules, version, '20.20.2')).toBe(expected);
});

test.each(['1', 'latest', '[,]', '[1.0', '1.0/2.0/3.0', '^1.0'])('%s is not a rule', (rule) => {
  expect(() => isCompatible(['0.1', rule], '1.0.0', '20.0.0')).toThrow(/is not a version or range/);
});
