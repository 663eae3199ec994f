import type { Preference } from '../../preferences/preferences.entity';
import type { Application } from '../applications/application.entity';
import { actorsOf } from './approval';
import type { Schedule } from './schedule.entity';

const [ana, bo] = ['ana', 'bo'].map((name) => ({ name, groups: [] }));

interface Case {
  path?: string;
  revision?: number;
  editor?: typeof ana;
  properties?: Record<string, string>;
  preferences?: Preference[];
}

/** Of a schedule that ana enabled at revision 1, when `host` was `old`. */
function editorsOf({ path = '${host}', revision = 1, editor = bo, ...rest }: Case): string[] {
  const { properties = {}, preferences = [] } = rest;
  const { editors = [] } = actorsOf(
    { terms: { properties } } as Schedule,
    { caller: ana, at: 0, revision: 1, preferences: [['host', 'old']] },
    { definition: { config: { stages: [{ path }] } }, revision, editor } as unknown as Application,
    preferences,
  );
  return editors.map(({ name }) => name);
}

const byBo = (key: string, value = 'new'): Preference => ({ key, value, author: bo });

test.each<[string, Case]>([
  ['deployed it again', { revision: 2 }],
  ['changed a preference that it reads', { preferences: [byBo('host')] }],
  ['set one that another reads', { preferences: [{ key: 'host', value: '${a}' }, byBo('a')] }],
  ['set one that a nested macro may spell', { path: '${${x}${y}}', preferences: [byBo('b')] }],
])('a run also needs the privileges of someone who %s', (_, given) => {
  expect(editorsOf(given)).toEqual(['bo']);
});

test.each<[string, Case]>([
  ['what was there when the schedule was enabled', { preferences: [byBo('host', 'old')] }],
  ["the enabler's own change", { revision: 2, editor: ana }],
  ['a preference that it does not read', { preferences: [byBo('colour')] }],
  ['one that the schedule overrides', { properties: { host: 'a' }, preferences: [byBo('host')] }],
])('it needs no more for %s', (_, given) => {
  expect(editorsOf(given)).toEqual([]);
});
