import 'reflect-metadata';

import { readSettings } from '../settings/read-settings';
import { acceptsCode } from './accepts-code';

const OPEN = { DROVER_ALLOW_UNAUTHENTICATED: 'true' };

test.each([
  [{}, true],
  [{ ...OPEN, HOST: '::1' }, true],
  [{ HOST: '0.0.0.0', DROVER_REALM_FILE: 'realm' }, true],
  [{ ...OPEN, HOST: '0.0.0.0' }, false],
  [{ ...OPEN, HOST: '::' }, false],
  [{ ...OPEN, HOST: '127.0.0.1.example' }, false],
])('a server with %j accepts code: %s', (environment, expected) => {
  expect(acceptsCode(readSettings(environment))).toBe(expected);
});
