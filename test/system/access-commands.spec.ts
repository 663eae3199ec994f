import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';

import { drover } from '../support/command';
import { basic, passwordOf, useSecuredServer } from '../support/secured-server';
import { useTemporaryFolder } from '../support/temporary-folder';
import { V2 } from '../support/test-server';

const folder = useTemporaryFolder();
const server = useSecuredServer({ ana: [] });
const [admin, ana] = ['admin', 'ana'].map((name) => server.as(name));
const modeOf = (file: string) => statSync(file).mode & 0o777;

describe('drover users', () => {
  const users = (file: string, args: string[], input?: string) =>
    drover(['users', ...args], { input, env: { DROVER_REALM_FILE: file } });

  it('adds, changes and removes a user of a running server', async () => {
    const { realmFile } = server;
    const statusWith = async (password: string) =>
      (await server.get('/token', basic('zoë', password))).status;

    await users(realmFile, ['add', 'zoë', '--groups', 'ops, dev', '--password-stdin'], ' a,b: c\n');
    expect(readFileSync(realmFile, 'utf8')).toMatch(/^zoë: \$scrypt\$[\w$-]+,ops,dev$/m);
    expect([await statusWith(' a,b: c'), await statusWith('a,b: c')]).toEqual([200, 401]);

    await users(realmFile, ['password', 'zoë', '--password-stdin'], 'second');
    expect([await statusWith('second'), await statusWith(' a,b: c')]).toEqual([200, 401]);
    expect((await users(realmFile, ['list'])).stdout).toBe('admin\nana\nzoë\tops,dev\n');

    await users(realmFile, ['remove', 'zoë']);
    expect(await statusWith('second')).toBe(401);
  });

  it('keeps other lines, and leaves a file that only its owner can read', async () => {
    const file = folder.write('kept/realm', '# Sales\nana: old\n\nbo: two,a\nana: one,a');
    chmodSync(file, 0o644);
    await users(file, ['groups', 'ana', 'b,c']);
    expect(folder.read('kept/realm')).toBe('# Sales\nana: one,b,c\n\nbo: two,a\n');
    expect([modeOf(file), readdirSync(folder.path('kept'))]).toEqual([0o600, ['realm']]);
  });

  it('loses no user when several are added at once, and salts each', async () => {
    const file = folder.path('new/realm');
    await Promise.all(['a', 'b', 'c'].map((name) => users(file, ['add', name], 'the same')));
    const hashes = folder.read('new/realm').match(/\$scrypt.*/g);
    expect(new Set(hashes).size).toBe(3);
  });

  it.each([
    [['add', 'ana'], 'new', /already a user 'ana'/],
    [['add', 'bo'], '\n', /password is empty/],
    [['add', 'bo'], 'two\nlines', /one line/],
    [['add', 'bo: x\nadmin'], 'new', /no colon/],
    [['add', 'bo', '--groups', 'a\nadmin: x'], 'new', /joined by commas/],
    [['remove', 'bo'], '', /no user 'bo'/],
    [['list', '--realm-file', ''], '', /DROVER_REALM_FILE/],
  ])('refuses %j', async (args, input, message) => {
    const { status, stderr } = await users(folder.write('same/realm', 'ana: one\n'), args, input);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(folder.read('same/realm')).toBe('ana: one\n');
    expect(readdirSync(folder.path('same'))).toEqual(['realm']);
  });
});

describe('drover login', () => {
  const env = { XDG_CONFIG_HOME: folder.path('config') };
  const logIn = (args: string[], input: string) =>
    drover(['login', ...args, '--password-stdin'], { input, env });
  const run = (settings = {}, url = server.url) =>
    drover(['run', 'shout', '--server', url], { input: 'a\n', env: { ...env, ...settings } });

  beforeAll(() => admin.put(`${V2}/recipes/name/shout/text`, 'uppercase :body'));

  it('is asked for when there is no token', async () => {
    const { status, stderr } = await run();
    expect([status, stderr]).toEqual([1, expect.stringContaining('drover login --server')]);
  });

  it('says when the password is wrong', async () => {
    const { status, stderr } = await logIn(['admin', '--server', server.url], 'wrong');
    expect([status, stderr]).toEqual([1, 'error: The name or the password is wrong.\n']);
  });

  it('keeps a token in a private file, which later commands use', async () => {
    const { status, stdout } = await logIn(['admin', '--server', server.url], passwordOf('admin'));
    expect([status, stdout]).toEqual([0, '']);
    expect(modeOf(folder.path('config/drover/logins.json'))).toBe(0o600);
    expect(folder.read('config/drover/logins.json')).not.toContain(passwordOf('admin'));
    expect((await run()).stdout).toBe('body\nA\n');
  });

  it('sends that token to no other address', async () => {
    expect((await run({}, `${server.url}/other`)).stderr).toContain('needs you to log in');
  });

  it.each([
    ['nonsense', 1, /refused the token. Invalid token signature.\n.*DROVER_TOKEN/],
    ['two\nlines', 2, /DROVER_TOKEN is not a token/],
  ])('gives way to DROVER_TOKEN=%j', async (DROVER_TOKEN, code, message) => {
    const { status, stderr } = await run({ DROVER_TOKEN });
    expect([status, stderr]).toEqual([code, expect.stringMatching(message)]);
  });

  it('goes to the last server by default, and a lacking privilege is then told plainly', async () => {
    expect((await logIn(['ana', '--extended'], passwordOf('ana'))).stderr).toContain(server.url);
    const { status, stderr } = await run();
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: Principal .*ana/)]);
  });
});

describe('drover roles, grant, revoke and privileges', () => {
  const run = async (line: string, user = admin) =>
    drover([...line.split(' '), '--server', server.url], {
      env: { DROVER_TOKEN: await user.token() },
    });

  it('manage roles and privileges', async () => {
    const output = [];
    for (const line of [
      'roles create ops',
      'roles add ops --user bo',
      'grant read,execute dataset:sales.a* --role ops',
      'revoke EXECUTE dataset:sales.a* --everyone',
      'roles list --user bo',
      'privileges --user bo',
      'roles remove ops --user bo',
      'roles delete ops',
      'roles list',
    ]) {
      const { status, stdout, stderr } = await run(line);
      expect([line, status, stderr]).toEqual([line, 0, '']);
      output.push(stdout);
    }
    expect(output.join('')).toBe('ops\nREAD    dataset:sales.a*\n');
  });

  it.each([
    ['grant READ instance', /Nobody is named/],
    ['grant OWN instance --user bo', /'OWN' is not an action/],
    ['grant READ stream:a.b --user bo', /one of the types/],
    ['revoke all instance', /either --everyone/],
    ['roles add absent --user bo --group ops', /cannot be given together/],
  ])('refuse `%s`', async (line, message) => {
    expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  it('fail without the privilege', async () => {
    expect(await run('roles create ops', ana)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("'ADMIN' on entity 'instance:cdap'"),
    });
  });
});

test('drover secrets stores, prints, lists and deletes', async () => {
  const env = { DROVER_TOKEN: await admin.token() };
  const secrets = (args: string[], input?: string) =>
    drover(['secrets', ...args, '--server', server.url, '--namespace', 'sales'], { env, input });
  await admin.put('/v3/namespaces/sales');

  await Promise.all([
    secrets(['put', 'line', '--description', 'One line', '--property', 'k=a=b'], ' hush \n'),
    secrets(['put', 'pem'], 'first\nsecond\n'),
  ]);
  const [line, pem, list, json, dots] = await Promise.all(
    [['get', 'line'], ['get', 'pem'], ['list'], ['list', '--json'], ['delete', '..']].map((args) =>
      secrets(args),
    ),
  );
  expect([line.stdout, pem.stdout]).toEqual([' hush ', 'first\nsecond\n']);
  expect(list.stdout).toMatch(/^line\t\S+Z\tOne line\npem\t\S+Z\t\n$/);
  expect(JSON.parse(json.stdout)[0].properties).toEqual({ k: 'a=b' });
  expect(dots.status).toBe(2);

  expect((await secrets(['delete', 'line'])).status).toBe(0);
  expect(await secrets(['get', 'line'])).toMatchObject({ status: 2, stdout: '' });
});
