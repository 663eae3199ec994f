import path from 'node:path';

import fc from 'fast-check';

import { tgzOf, zipOf } from '../../../test/support/hubs';
import { Allowance } from './allowance';
import { packArchive } from './archives/pack';
import { unpackArchive } from './archives/unpack';
import { entriesOf, entryOf } from './catalog/entry';
import { chooseEntry, type Selection, selectEntries } from './catalog/select';
import { staysInside } from './file-names';
import { HubList } from './hub-list';
import { AllowList, isHubUrl } from './sources/allow-list';
import { Downloader } from './sources/downloader';
import { applyOverrides } from './spec/overrides';
import { readSpec } from './spec/spec';

const ID = { name: 'orders', version: '1.0.0' };
const read = (spec: unknown) => readSpec(ID, Buffer.from(JSON.stringify(spec)));

describe('the catalogue', () => {
  const entries = entriesOf([
    { name: 'purchases', version: '4.0.1', label: 'purchases', cdapVersion: '[4.0.0,4.1.0)' },
    { name: 'orders', version: '1.9.0', label: 'Orders', categories: ['pipeline', 'AWS'] },
    { name: 'orders', version: '1.10.0', label: 'Orders', categories: ['pipeline'] },
    { name: 'orders', version: '2.0.0', label: 'Orders', cdapVersion: '[7.0.0,8.0.0)' },
    {
      name: 'zip',
      version: '1.0.0',
      label: 'adresses',
      description: 'Tidies CAFÉ names.',
      cdapVersion: '[6.0.0-SNAPSHOT, 7.0.0-SNAPSHOT)',
    },
    { name: 'bad-range', version: '1.0.0', cdapVersion: '[6.0.0' },
    { name: '../outside', version: '1.0.0' },
    null,
  ]);

  it.each<[Selection, string[]]>([
    [{}, ['zip 1.0.0', 'orders 1.10.0']],
    [{ allVersions: true }, ['zip 1.0.0', 'orders 1.10.0', 'orders 1.9.0']],
    [{ cdapVersion: '4.0.1' }, ['orders 1.10.0', 'purchases 4.0.1']],
    [{ cdapVersion: '4.1.0' }, ['orders 1.10.0']],
    [{ category: 'Pipeline' }, ['orders 1.10.0']],
    [{ category: 'aws', allVersions: true }, ['orders 1.9.0']],
    [{ search: ' café  tidies' }, ['zip 1.0.0']],
    [{ search: 'café orders' }, []],
  ])('selects %j', (selection, expected) => {
    const selected = selectEntries(entries, selection);
    expect(selected.map(({ name, version }) => `${name} ${version}`)).toEqual(expected);
  });

  it('offers the newest compatible version, and says why it refuses another', () => {
    expect(chooseEntry(entries, 'orders').version).toBe('1.10.0');
    expect(() => chooseEntry(entries, 'orders', '2.0.0')).toThrow(/for CDAP \[7.0.0,8.0.0\).*6.10/);
    expect(() => chooseEntry(entries, 'orders', '3')).toThrow('It has 2.0.0, 1.10.0, 1.9.0.');
    expect(() => chooseEntry(entries, 'none')).toThrow("no package 'none'");
  });

  it.each([
    [{}, { beta: false, paid: false, cdapVersion: undefined }],
    [{ preview: true }, { beta: true }],
    [
      { beta: true, paidLink: 'https://example.com' },
      { beta: true, paid: true },
    ],
    [{ name: 'other', version: '9' }, ID],
  ])('makes an entry of %j', (fields, expected) => {
    expect(entryOf(ID, fields)).toMatchObject(expected);
  });
});

describe('a spec', () => {
  it('may be in the earlier form', () => {
    const { entry, actions } = read({
      metadata: { 'spec-version': '1.0' },
      dependencies: {
        cdap: { minVersion: '4.0.0', maxVersion: '4.1.0' },
        artifacts: [
          { scope: 'system', name: 'core-plugins', minVersion: '1.4', maxVersion: '2.0' },
        ],
        streams: [{ name: 'clicks' }],
      },
      actions: [{ type: 'x', arguments: [{ name: 'name', default: 'a', 'widget-type': 'text' }] }],
    });
    expect(entry.cdapVersion).toBe('[4.0.0,4.1.0)');
    expect(actions[0].arguments).toEqual([{ name: 'name', value: 'a', canModify: true }]);
    expect(actions[1].arguments[0].value).toEqual([
      "The package expects the artifact 'core-plugins', 1.4 to 2.0.",
      "The package expects the stream 'clicks'.",
    ]);
  });

  it.each([
    [[], 'must be a JSON object'],
    [{ specVersion: '2.0', actions: [] }, 'specVersion 2.0'],
    [{}, "needs 'actions'"],
    [{ actions: [{ label: 'x' }] }, "no 'type' in action 1"],
    [{ actions: [{ type: 'x', arguments: {} }] }, 'needs a list'],
    [{ actions: [{ type: 'x', arguments: [{ value: 1 }] }] }, "without a 'name'"],
    [{ actions: [{ type: 'x', arguments: [{ name: 'a' }] }] }, "no 'value' for 'a'"],
  ])('is refused as %j', (spec, problem) => {
    expect(() => read(spec)).toThrow(problem);
  });

  it('takes an override for every action, or for one', () => {
    const written = [
      { name: 'name', value: 'a', canModify: true },
      { name: 'files', value: ['a'], canModify: true },
      { name: 'config', value: 'a' },
    ];
    const { actions } = read({ actions: [1, 2].map(() => ({ type: 'x', arguments: written })) });
    const valuesWith = (overrides: object) =>
      applyOverrides(actions, new Map(Object.entries(overrides))).map((each) =>
        each.arguments.map(({ value }) => value),
      );
    expect(valuesWith({ name: '7', '2.name': 'c', '1.files': '["b"]' })).toEqual([
      ['7', ['b'], 'a'],
      ['c', ['a'], 'a'],
    ]);
    expect(() => valuesWith({ config: 'b' })).toThrow("'config' cannot be changed");
    expect(() => valuesWith({ '3.name': 'b' })).toThrow('You may change 1.name, 1.files, 2.name');
  });
});

describe('the allow-list', () => {
  const list = new AllowList(['https://hub.example.com/path']);

  it.each([
    ['https://hub.example.com/path/packages.json', true],
    ['https://HUB.example.com:443/path/a%20b.csv?version=2', true],
    ['https://hub.example.com/path-other/packages.json', false],
    ['https://hub.example.com.example.org/path/a', false],
    ['https://hub.example.com@example.org/path/a', false],
    ['https://user@hub.example.com/path/a', false],
    ['http://hub.example.com/path/a', false],
    ['https://hub.example.com:8443/path/a', false],
    ['https://hub.example.com/path/../a', false],
    ['https://hub.example.com/path/..%2Fa', false],
    ['https://hub.example.com/path/%252e%252e/a', false],
    ['https://hub.example.com/path/..;/a', false],
    ['blob:https://hub.example.com/path/a', false],
    ['path/a', false],
  ])('has %s: %s', (address, expected) => {
    expect(list.includes(address)).toBe(expected);
  });

  it.each(['ftp://a.example', 'https://a.example?b', 'https://a.example#b', 'https://é.example'])(
    'cannot hold %s',
    (url) => expect(isHubUrl(url)).toBe(false),
  );

  it('lets no file name climb out, as a path or as a URL', () => {
    const parts = fc.constantFrom('.', '..', '/', '\\', 'a', '%2e', '%2F', 'C:', '\t');
    fc.assert(
      fc.property(fc.array(parts, { maxLength: 7 }), (pieces) => {
        const name = pieces.join('');
        if (!staysInside(name)) return;
        expect(path.posix.resolve('/hub', decodeURIComponent(name))).toMatch(/^\/hub\/./);
        expect(path.win32.resolve('C:\\hub', name)).toMatch(/^C:\\hub\\./);
      }),
    );
  });
});

describe('three hubs', () => {
  const urls = [
    'https://hub.example/dev/v2',
    'https://yours.example/path',
    'https://other.example/path',
  ];
  const limits = { timeoutMillis: 1, maxPackageMebibytes: 1 };
  const hubs = new HubList({
    defaultUrl: urls[0],
    urls,
    keyFiles: [],
    uncheckedUrls: [],
    ...limits,
  });
  let download: jest.SpyInstance;
  // Nothing is fetched: only the addresses are looked at.
  beforeEach(() => {
    download = jest
      .spyOn(Downloader.prototype, 'download')
      .mockImplementation(async (url) =>
        url.endsWith('packages.json') ? Buffer.from('[]') : undefined,
      );
  });
  afterEach(() => download.mockRestore());

  it('are listed in order, each by its host when it has no metadata', async () => {
    const names = (await hubs.statuses()).map(({ name }) => name);
    expect(names).toEqual(['hub.example', 'yours.example', 'other.example']);
  });

  it.each([
    [undefined, 'https://hub.example/dev/v2/packages.json'],
    [urls[1], 'https://yours.example/path/packages.json'],
  ])('fetch the catalogue of %s from %s', async (marketHost, address) => {
    await hubs.open(marketHost).file('packages.json');
    expect(download.mock.calls.map(([url]) => url)).toEqual([address]);
  });

  it.each(['https://evil.example', `${urls[1]}-other`])('do not include %s', (marketHost) => {
    expect(() => hubs.open(marketHost)).toThrow('Invalid source link');
  });
});

describe('an archive', () => {
  const unpack = (archive: Buffer) => unpackArchive(archive, 'It', new Allowance(1));

  it('is the same whenever its files are', async () => {
    const files: [string, Buffer][] = [
      ['data/é.csv', Buffer.from('a')],
      ['b', Buffer.alloc(0)],
    ];
    const archive = await packArchive(new Map(files));
    expect(await packArchive(new Map(files.toReversed()))).toEqual(archive);
    expect(await unpack(archive)).toEqual(new Map(files));
  });

  describe.each([
    ['zip', zipOf],
    ['tar', tgzOf],
  ])('as %s', (_kind, pack) => {
    it.each(['../out.txt', 'a/../../out.txt', '/tmp/out.txt', '..\\out.txt', 'C:/out.txt'])(
      'may not hold %s',
      async (name) => {
        await expect(unpack(await pack({ [name]: 'x' }))).rejects.toThrow('leaves the package');
      },
    );

    it('may not unpack to too much', async () => {
      const archive = await pack({ zeros: Buffer.alloc(2 ** 20 + 1) });
      await expect(unpack(archive)).rejects.toThrow('too large');
    });

    it('may not hold a file twice', async () => {
      const archive = await pack({ 'one.txt': 'x', './one.txt': 'y' });
      await expect(unpack(archive)).rejects.toThrow("'one.txt' twice");
    });

    it('may not be cut short', async () => {
      const archive = (await pack({ 'one.txt': 'x' })).subarray(0, 40);
      await expect(unpack(archive)).rejects.toThrow('cannot be unpacked');
    });
  });

  it('may not hold a link', async () => {
    for (const archive of [
      await zipOf({ link: '..' }, 0o120777),
      await tgzOf({ link: '..' }, 'symlink'),
    ])
      await expect(unpack(archive)).rejects.toThrow("the link 'link'");
  });

  it('may not understate its size', async () => {
    const archive = await zipOf({ zeros: Buffer.alloc(2 ** 21) });
    archive.writeUInt32LE(10, archive.indexOf('PK\x01\x02') + 24);
    await expect(unpack(archive)).rejects.toThrow('too many bytes');
  });
});
