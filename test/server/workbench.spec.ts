import { useServer, V2 } from '../support/test-server';

const server = useServer();

// The page is no part of the API document, against which the test server checks its answers.
const getPage = (route: string, headers = {}) => globalThis.fetch(server.url + route, { headers });

describe('the page', () => {
  it('comes under a strict policy, with a new nonce each time', async () => {
    const nonces = [];
    for (const response of [await getPage('/'), await getPage('/?again')]) {
      const policy = response.headers.get('content-security-policy')!;
      const [, nonce] = /'nonce-([^']+)'/.exec(policy)!;
      expect(policy).toMatch(/^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/);
      expect(policy).not.toMatch(/unsafe|https?:|\*/);
      expect(response.headers.get('cache-control')).toBe('no-store');
      expect(await response.text()).toContain(`nonce="${nonce}"`);
      nonces.push(nonce);
    }
    expect(nonces[0]).not.toBe(nonces[1]);
  });

  it('links only to files of its own, which are packed for those who take that', async () => {
    const html = await (await getPage('/')).text();
    const links = Array.from(html.matchAll(/(?:src|href)="([^"]*)"/g), ([, link]) => link);
    expect(links).toContainEqual(expect.stringMatching(/\.js$/));
    for (const link of links) {
      expect(link).toMatch(/^\/assets\//);
      const packed = await getPage(link, { 'accept-encoding': 'gzip' });
      const plain = await getPage(link, { 'accept-encoding': 'gzip;q=0' });
      expect(packed.headers.get('content-encoding')).toBe('gzip');
      expect(plain.headers.get('content-encoding')).toBeNull();
      expect(await packed.text()).toBe(await plain.text());
    }
  });

  it.each([
    '/api/nowhere',
    '/workspaces',
    '/assets/missing.js',
    '/assets/..%2Findex.html',
    '/assets/..%2F..%2Fserver%2Fsrc%2Fcreate-app.js',
    '/assets/a%00.js',
  ])('leaves %s a JSON 404', async (route) => {
    const response = await getPage(route);
    expect([response.status, await response.json()]).toMatchObject([404, { status: 404 }]);
  });
});

describe('the reference', () => {
  it('has the examples that work, and functions by the names that expressions use', async () => {
    const { examples, functions } = (await server.get(`${V2}/reference`)).body;
    expect(examples).toContainEqual({
      directive: 'rename',
      title: 'renames a column',
      directives: ['rename :qty :quantity'],
    });
    expect(examples).not.toContainEqual(
      expect.objectContaining({ title: 'refuses a name that is taken' }),
    );
    expect(functions).toContainEqual(expect.objectContaining({ name: 'math:abs' }));
    expect(functions).toContainEqual(
      expect.objectContaining({ name: 'toInteger', examples: ["toInteger('-042')"] }),
    );
  });

  it('needs a namespace that exists', async () => {
    expect((await server.get('/api/v2/contexts/nowhere/reference')).status).toBe(404);
  });
});
