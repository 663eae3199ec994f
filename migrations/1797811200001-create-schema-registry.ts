import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateSchemaRegistry1797811200001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE schemas (
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        id text COLLATE "C" NOT NULL,
        name text NOT NULL,
        description json NOT NULL,
        type text NOT NULL,
        last_version integer NOT NULL DEFAULT 0,
        PRIMARY KEY (namespace, id)
      );
      CREATE TABLE schema_versions (
        namespace text COLLATE "C" NOT NULL,
        schema_id text COLLATE "C" NOT NULL,
        version integer NOT NULL,
        specification bytea NOT NULL,
        PRIMARY KEY (namespace, schema_id, version),
        FOREIGN KEY (namespace, schema_id) REFERENCES schemas ON DELETE CASCADE
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE schema_versions, schemas');
  }
}
