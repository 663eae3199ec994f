import type { MigrationInterface, QueryRunner } from 'typeorm';

// Users' text is kept as `json`, since neither `text` nor `jsonb` can hold a NUL character.
// Names sort by "C", so that pages come in the same order whatever the server's locale.
export class CreateStore1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE namespaces (
        name text COLLATE "C" PRIMARY KEY,
        description json NOT NULL DEFAULT '""',
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      INSERT INTO namespaces (name) VALUES ('default'), ('system');

      CREATE TABLE directive_config (
        singleton boolean PRIMARY KEY DEFAULT true CHECK (singleton),
        rules json NOT NULL DEFAULT '{"exclusions":[],"aliases":[]}',
        revision integer NOT NULL DEFAULT 0,
        reloads integer NOT NULL DEFAULT 0
      );
      INSERT INTO directive_config DEFAULT VALUES;

      CREATE TABLE blobs (
        id uuid PRIMARY KEY,
        touched_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE TABLE blob_chunks (
        blob_id uuid NOT NULL REFERENCES blobs ON DELETE CASCADE,
        position integer NOT NULL,
        bytes bytea NOT NULL,
        PRIMARY KEY (blob_id, position)
      );
      -- Compressing would make an upload several times slower.
      ALTER TABLE blob_chunks ALTER bytes SET STORAGE EXTERNAL;

      CREATE TABLE workspaces (
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        id text COLLATE "C" NOT NULL,
        name text NOT NULL,
        scope text NOT NULL DEFAULT 'default',
        blob_id uuid UNIQUE REFERENCES blobs,
        upload json,
        directives json NOT NULL DEFAULT '[]',
        last_request json,
        insights json NOT NULL DEFAULT '{}',
        sample_spec json,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        PRIMARY KEY (namespace, id)
      );

      CREATE TABLE recipes (
        id uuid PRIMARY KEY,
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        name text COLLATE "C" NOT NULL,
        description json NOT NULL,
        directives json NOT NULL,
        version integer NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        UNIQUE (namespace, name)
      );
      CREATE INDEX recipes_by_update ON recipes (namespace, updated_at, name);
      CREATE TABLE recipe_versions (
        recipe_id uuid NOT NULL REFERENCES recipes ON DELETE CASCADE,
        version integer NOT NULL,
        description json NOT NULL,
        directives json NOT NULL,
        author text,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        PRIMARY KEY (recipe_id, version)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP TABLE recipe_versions, recipes, workspaces, blob_chunks, blobs, directive_config, namespaces',
    );
  }
}
