import type { Environment } from '@drover/pipeline';
import { Client } from 'pg';

import {
  type EmbeddedPostgres,
  startEmbeddedPostgres,
} from '../../apps/server/src/database/embedded/embedded-postgres';
import { environmentIn, stageOf, type StageJson } from './pipelines';
import { TemporaryFolder } from './temporary-folder';

export const PASSWORD = 'p@ss/w0rd-of-loader';

/** A PostgreSQL of the test's own. The role `loader` may use its tables, and may create none. */
export class TestDatabase {
  readonly folder = new TemporaryFolder();
  port = 0;
  private server!: EmbeddedPostgres;
  private owner!: Client;

  async start(): Promise<void> {
    this.server = await startEmbeddedPostgres(this.folder.root);
    this.port = Number(new URL(this.server.url).port);
    this.owner = new Client(this.server.url);
    await this.owner.connect();
    await this.owner.query(`
      CREATE ROLE loader LOGIN PASSWORD '${PASSWORD}';
      ALTER ROLE loader SET TimeZone = 'Asia/Tokyo';
      ALTER ROLE loader SET DateStyle = 'German';
      ALTER DEFAULT PRIVILEGES GRANT SELECT, INSERT, UPDATE ON TABLES TO PUBLIC;
      ALTER DEFAULT PRIVILEGES GRANT USAGE ON SCHEMAS TO PUBLIC`);
  }

  async dispose(): Promise<void> {
    await this.owner.end();
    await this.server.stop();
    this.folder.remove();
  }

  /** The rows of the last statement, each as a list. */
  async query(text: string): Promise<unknown[][]> {
    return [await this.owner.query({ text, rowMode: 'array' })].flat().at(-1)!.rows;
  }

  /** For a server that keeps its own tables here. */
  get url(): string {
    return this.server.url;
  }

  get login(): Record<string, string> {
    return {
      host: '127.0.0.1',
      port: String(this.port),
      database: 'postgres',
      user: 'loader',
      password: PASSWORD,
    };
  }

  /** It has the saved connection `shop`, and reaches only this database and the further ports. */
  environment(...ports: number[]): Environment {
    const { password, ...open } = this.login;
    return environmentIn(this.folder.root, {
      settings: { allowedHosts: [this.port, ...ports].map((port) => `127.0.0.1:${port}`) },
      readConnection: async () => ({
        properties: new Map(Object.entries(open)),
        secrets: new Map([['password', password]]),
      }),
    });
  }

  source(importQuery: string, more: Record<string, string> = {}): StageJson {
    return stageOf('in', 'Postgres', 'batchsource', {
      referenceName: 'in',
      ...this.login,
      importQuery,
      numSplits: '1',
      ...more,
    });
  }

  sink(tableName: string, more: Record<string, string> = {}, name = 'out'): StageJson {
    return stageOf(name, 'Postgres', 'batchsink', {
      referenceName: name,
      ...this.login,
      tableName,
      ...more,
    });
  }

  async sessions(): Promise<number> {
    return Number(
      (await this.query("SELECT count(*) FROM pg_stat_activity WHERE usename = 'loader'"))[0][0],
    );
  }
}

export function useDatabase(): TestDatabase {
  const database = new TestDatabase();
  beforeAll(() => database.start());
  afterAll(() => database.dispose());
  return database;
}
