import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateConnections1797811200002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE connections (
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        id text COLLATE "C" NOT NULL,
        name text NOT NULL,
        description json NOT NULL,
        plugin json NOT NULL,
        sealed_secrets bytea NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (namespace, id)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE connections');
  }
}
