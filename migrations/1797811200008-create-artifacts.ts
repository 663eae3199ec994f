import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateArtifacts1797811200008 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE artifacts (
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        name text COLLATE "C" NOT NULL,
        version text COLLATE "C" NOT NULL,
        id uuid NOT NULL,
        code bytea NOT NULL,
        directives json NOT NULL,
        parents json NOT NULL,
        properties json NOT NULL,
        PRIMARY KEY (namespace, name, version)
      );

      -- Servers keep installed code for as long as this revision stands. A trigger also sees the
      -- rows that go with their namespace.
      CREATE FUNCTION revise_directive_config() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
          UPDATE directive_config SET revision = revision + 1;
          RETURN NULL;
        END
      $$;
      CREATE TRIGGER revise_directive_config AFTER INSERT OR DELETE ON artifacts
        FOR EACH ROW EXECUTE FUNCTION revise_directive_config();

      CREATE TABLE data_targets (
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        name text COLLATE "C" NOT NULL,
        type text NOT NULL,
        PRIMARY KEY (namespace, name, type)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE data_targets, artifacts; DROP FUNCTION revise_directive_config');
  }
}
