import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreatePipelines1797811200006 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE applications (
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        name text COLLATE "C" NOT NULL,
        definition json NOT NULL,
        revision integer NOT NULL,
        editor json,
        PRIMARY KEY (namespace, name)
      );

      CREATE TABLE recipe_uses (
        namespace text COLLATE "C" NOT NULL,
        application text COLLATE "C" NOT NULL,
        -- Deferred, since deleting a namespace may reach the recipe before the application.
        recipe_id uuid NOT NULL REFERENCES recipes DEFERRABLE INITIALLY DEFERRED,
        PRIMARY KEY (namespace, application, recipe_id),
        FOREIGN KEY (namespace, application) REFERENCES applications ON DELETE CASCADE
      );
      CREATE INDEX ON recipe_uses (recipe_id);

      CREATE TABLE preferences (
        owner text COLLATE "C" PRIMARY KEY,
        namespace text COLLATE "C" REFERENCES namespaces ON DELETE CASCADE,
        application text COLLATE "C",
        entries json NOT NULL,
        FOREIGN KEY (namespace, application) REFERENCES applications ON DELETE CASCADE
      );
      CREATE INDEX ON preferences (namespace, application);

      CREATE TABLE schedules (
        namespace text COLLATE "C" NOT NULL,
        application text COLLATE "C" NOT NULL,
        name text COLLATE "C" NOT NULL,
        terms json NOT NULL,
        approval json,
        due_at timestamptz,
        PRIMARY KEY (namespace, application, name),
        FOREIGN KEY (namespace, application) REFERENCES applications ON DELETE CASCADE
      );
      CREATE INDEX ON schedules (due_at) WHERE due_at IS NOT NULL;

      CREATE TABLE runs (
        id uuid PRIMARY KEY,
        namespace text COLLATE "C" NOT NULL,
        application text COLLATE "C" NOT NULL,
        schedule text,
        status text NOT NULL DEFAULT 'PENDING',
        config json NOT NULL,
        arguments json NOT NULL,
        logical_start_time timestamptz NOT NULL,
        actors json NOT NULL,
        memory json NOT NULL,
        results json NOT NULL,
        attempt integer NOT NULL DEFAULT 0,
        unended_attempts integer NOT NULL DEFAULT 0,
        is_committing boolean NOT NULL DEFAULT false,
        kill_at timestamptz,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        started_at timestamptz,
        ended_at timestamptz,
        FOREIGN KEY (namespace, application) REFERENCES applications ON DELETE CASCADE
      );
      CREATE INDEX ON runs (namespace, application, created_at);
      CREATE INDEX ON runs (namespace, application) WHERE ended_at IS NULL;

      CREATE TABLE previews (
        id uuid PRIMARY KEY,
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        starter text,
        status text NOT NULL,
        failure json,
        traces json NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        deadline timestamptz NOT NULL,
        ended_at timestamptz
      );
      CREATE INDEX ON previews (deadline);

      CREATE TABLE pipeline_logs (
        id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        run_id uuid REFERENCES runs ON DELETE CASCADE,
        preview_id uuid REFERENCES previews ON DELETE CASCADE,
        logged_at timestamptz NOT NULL,
        level text NOT NULL,
        content json NOT NULL,
        CHECK (num_nonnulls(run_id, preview_id) = 1)
      );
      CREATE INDEX ON pipeline_logs (run_id, id);
      CREATE INDEX ON pipeline_logs (preview_id, id) WHERE preview_id IS NOT NULL;

      CREATE TABLE drafts (
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        id text COLLATE "C" NOT NULL,
        content json NOT NULL,
        config json,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (namespace, id)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP TABLE drafts, pipeline_logs, previews, runs, schedules, preferences, recipe_uses, applications',
    );
  }
}
