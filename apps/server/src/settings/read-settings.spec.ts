import 'reflect-metadata';

import { readSettings } from './read-settings';

const LDAP = {
  DROVER_LDAP_HOSTNAME: 'ldap.example',
  DROVER_LDAP_PORT: '389',
  DROVER_LDAP_USER_BASE_DN: 'dc=example',
  DROVER_LDAP_USER_RDN_ATTRIBUTE: 'uid',
  DROVER_LDAP_USER_OBJECT_CLASS: 'person',
};

test('by default authentication is off, and the server is on loopback', () => {
  const { host, authentication } = readSettings({ DROVER_REALM_FILE: '', DROVER_LDAP_PORT: '' });
  expect([host, authentication.isOn]).toEqual(['127.0.0.1', false]);
});

test.each([{ DROVER_REALM_FILE: 'realm' }, LDAP, { DROVER_AUTHENTICATOR_MODULE: 'own.mjs' }])(
  'the mechanism %j turns authentication on, and allows any HOST',
  (mechanism) => {
    expect(readSettings({ ...mechanism, HOST: '0.0.0.0' }).authentication.isOn).toBe(true);
  },
);

test.each([
  { HOST: '::1' },
  { HOST: 'localhost' },
  { HOST: '::', DROVER_ALLOW_UNAUTHENTICATED: 'true' },
])('%j needs no authentication', (settings) =>
  expect(readSettings(settings).host).toBe(settings.HOST),
);

test.each(Object.keys(LDAP))('LDAP needs %s', (name) => {
  expect(() => readSettings({ ...LDAP, [name]: undefined })).toThrow(`${name} must be`);
});

test.each([
  [{ HOST: '::' }, /DROVER_REALM_FILE.*DROVER_ALLOW_UNAUTHENTICATED/],
  [{ HOST: '127.0.0.1.example' }, /would let anyone/],
  [{ HOST: '0.0.0.0', DROVER_ALLOW_UNAUTHENTICATED: 'false' }, /would let anyone/],
  [{ DROVER_ALLOW_UNAUTHENTICATED: 'yes' }, /must be true or false/],
  [{ DROVER_LDAP_URL: 'ldap://ldap.example' }, /DROVER_LDAP_HOSTNAME must be/],
  [{ ...LDAP, DROVER_REALM_FILE: 'realm' }, /Only one of/],
  [{ ...LDAP, DROVER_LDAP_BIND_DN: 'cn=reader' }, /must be set together/],
  [{ ...LDAP, DROVER_LDAP_CA_FILE: 'ca.pem' }, /CA_FILE needs/],
  [{ ...LDAP, DROVER_LDAP_USE_LDAPS: 'true', DROVER_LDAP_START_TLS: 'true' }, /Only one of/],
  [{ DROVER_REALM: 'a"b' }, /DROVER_REALM must be/],
  [{ DROVER_BYPASS_AUTH_REGEX: 'a)|(.*' }, /must be a regular expression/],
  [{ DROVER_ANNOUNCE_URLS: 'drover.example:10010' }, /DROVER_ANNOUNCE_URLS must be/],
  [{ DROVER_CORS_ORIGINS: '*' }, /DROVER_CORS_ORIGINS must be/],
  [{ DROVER_CORS_ORIGINS: 'https://front.example/page' }, /DROVER_CORS_ORIGINS must be/],
  [{ DROVER_TRUSTED_PROXIES: 'true' }, /DROVER_TRUSTED_PROXIES must be/],
  [{ DROVER_TLS_KEY_FILE: 'key.pem' }, /must be set together/],
])('%j stops the start', (settings, message) => {
  expect(() => readSettings(settings)).toThrow(message);
});
