import { ApiCaller } from './api-caller';
import { TestServer } from './test-server';

/** Each user's groups, by the user's name. */
export type Users = Readonly<Record<string, readonly string[]>>;

export function passwordOf(name: string): string {
  return `${name}-pass-phrase`;
}

export function basic(name: string, password = passwordOf(name)): { authorization: string } {
  return { authorization: `Basic ${Buffer.from(`${name}:${password}`).toString('base64')}` };
}

export function bearer(token: string): { authorization: string } {
  return { authorization: `Bearer ${token}` };
}

/** Sends one user's token with every request. It logs in at the first. */
export class TestUser extends ApiCaller {
  private issued?: Promise<string>;

  constructor(
    private readonly server: TestServer,
    readonly name: string,
  ) {
    super();
  }

  get url(): string {
    return this.server.url;
  }

  token(): Promise<string> {
    this.issued ??= this.server.get('/token', basic(this.name)).then(({ status, body }) => {
      if (status !== 200) throw new Error(`${this.name} cannot log in: ${status}.`);
      return body.access_token as string;
    });
    return this.issued;
  }

  readonly fetch = async (request: Request): Promise<Response> => {
    request.headers.set('authorization', `Bearer ${await this.token()}`);
    return this.server.fetch(request);
  };
}

/** A server with a realm file of `users` and the administrator `admin`. Its own requests have no token. */
export class SecuredServer extends TestServer {
  private readonly callers = new Map<string, TestUser>();
  readonly realmFile: string;

  constructor(users: Users = {}, settings: NodeJS.ProcessEnv = {}) {
    super({ DROVER_ADMINS: 'admin', ...settings });
    const lines = Object.entries({ admin: [], ...users }).map(
      ([name, groups]) => `${name}: ${[passwordOf(name), ...groups].join(',')}\n`,
    );
    this.realmFile = this.data.write('realm', lines.join(''));
  }

  override start(settings: NodeJS.ProcessEnv = {}, args?: readonly string[]): Promise<this> {
    return super.start({ DROVER_REALM_FILE: this.realmFile, ...settings }, args);
  }

  as(name: string): TestUser {
    const user = this.callers.get(name) ?? new TestUser(this, name);
    this.callers.set(name, user);
    return user;
  }
}

/** A server with authentication, for the tests of one file or block. */
export function useSecuredServer(users?: Users, settings?: NodeJS.ProcessEnv): SecuredServer {
  const server = new SecuredServer(users, settings);
  beforeAll(() => server.start());
  afterAll(() => server.dispose());
  return server;
}
