import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateSecureStore1797811200003 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE data_keys (
        id integer PRIMARY KEY,
        salt bytea NOT NULL,
        sealed bytea NOT NULL
      );

      CREATE TABLE sealed_entries (
        name text COLLATE "C" PRIMARY KEY,
        sealed bytea NOT NULL
      );

      CREATE TABLE secure_keys (
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        name text COLLATE "C" NOT NULL,
        description json NOT NULL,
        properties json NOT NULL,
        sealed bytea NOT NULL,
        created_at timestamptz NOT NULL,
        PRIMARY KEY (namespace, name)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE secure_keys, sealed_entries, data_keys');
  }
}
