import fc from 'fast-check';

import { entity } from './authorizable';
import { covers, type EntityPattern, normalPart, patternOf, soleMatchOf } from './entity-pattern';
import { resourceNameOf } from './entity-text';

const textOver = (characters: string) =>
  fc.string({ unit: fc.constantFrom(...characters), maxLength: 6 });
const name = textOver('ab*?\\.😀');

const pattern = (part: string): EntityPattern => ({
  type: 'DATASET',
  parts: ['n', normalPart(part)],
});
const literal = (text: string): EntityPattern => patternOf(entity.workspace('n', text));

describe('patterns', () => {
  it('match as a regex of the same wildcards does', () => {
    fc.assert(
      fc.property(textOver('ab*?'), name, (part, text) => {
        const regex = new RegExp(`^${part.replaceAll('?', '.').replaceAll('*', '.*')}$`, 'u');
        expect(covers(pattern(part), literal(text))).toBe(regex.test(text));
      }),
      { numRuns: 2000 },
    );
  });

  it('made from a name match that name alone', () => {
    fc.assert(
      fc.property(name, name, (own, other) => {
        expect(soleMatchOf(literal(own))).toEqual(entity.workspace('n', own));
        expect(covers(literal(own), literal(other))).toBe(own === other);
      }),
    );
  });

  it('cover another only if they match all that it does', () => {
    const part = textOver('a*?\\');
    fc.assert(
      fc.property(part, part, textOver('a*?'), (outer, inner, text) => {
        const isReached =
          covers(pattern(outer), pattern(inner)) && covers(pattern(inner), literal(text));
        expect(isReached && !covers(pattern(outer), literal(text))).toBe(false);
      }),
      { numRuns: 5000 },
    );
  });

  it('reach down, and neither up nor across', () => {
    const program = patternOf(entity.program('n', 'a', 'workflow', 'w'));
    const application = patternOf(entity.application('n', 'a'));
    expect([covers(application, program), covers(program, application)]).toEqual([true, false]);
    expect(covers(pattern('*'), patternOf(entity.recipe('n', 'a')))).toBe(false);
  });
});

it.each([
  [entity.instance(), ''],
  [entity.namespace('ns1'), '/namespace=ns1'],
  [entity.artifact('ns1', 'art'), '/namespace=ns1/artifact=art'],
  [entity.application('ns1', 'app1'), '/namespace=ns1/application=app1'],
  [
    entity.program('ns1', 'app1', 'pt1', 'prg1'),
    '/namespace=ns1/application=app1/programType=pt1/programName=prg1',
  ],
  [entity.workspace('ns1', 'ds1'), '/namespace=ns1/dataset=ds1'],
  [entity.secureKey('ns1', 'pw'), '/namespace=ns1/securekey=pw'],
  [entity.workspace('ns1', 'a.b/c=*\ud800'), '/namespace=ns1/dataset=a.b%2Fc%3D%2A%EF%BF%BD'],
])('names %j for an outside service', (named, rest) => {
  expect(resourceNameOf(named, 'server1')).toBe(`cdap:///instance=server1${rest}`);
});
