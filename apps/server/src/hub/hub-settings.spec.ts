import 'reflect-metadata';

import { HubList } from '@drover/hub';

import { readSettings } from '../settings/read-settings';

const [A, B] = ['http://127.0.0.1/a', 'http://127.0.0.1/b'];

test.each([
  [{}, ['built-in']],
  [{ DROVER_HUBS: `${A}++${B}+${A}` }, ['built-in', A, B]],
  [{ DROVER_HUBS: `${A}+${B}`, DROVER_DEFAULT_HUB: B }, [B, A]],
  [{ DROVER_HUBS: 'built-in', DROVER_DEFAULT_HUB: A }, [A, 'built-in']],
])('%j gives the hubs %j', (environment, urls) => {
  expect(new HubList(readSettings(environment).hub).urls).toEqual(urls);
});

test.each([
  ['DROVER_HUBS', 'http://127.0.0.1/hub?key=1'],
  ['DROVER_DEFAULT_HUB', 'hub'],
  ['DROVER_HUB_KEYS', 'http://127.0.0.1/unlisted=key.asc'],
  ['DROVER_UNCHECKED_HUBS', 'true'],
])('%s cannot be %s', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(`${name} must be`);
});
