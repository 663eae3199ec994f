import type { MigrationInterface, QueryRunner } from 'typeorm';

// A key is a digest of what it stands for, so servers agree on it without asking, however long a
// name is. Names and tags are stored with JSON's escapes, since `text` cannot hold a NUL character.
export class CreateMetrics1797811200007 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE metric_contexts (
        key uuid PRIMARY KEY,
        tags jsonb NOT NULL,
        -- The entity on which a reader needs READ, as JSON.
        guard text COLLATE "C" NOT NULL,
        namespace text COLLATE "C" NOT NULL REFERENCES namespaces ON DELETE CASCADE,
        workspace text COLLATE "C",
        application text COLLATE "C",
        FOREIGN KEY (namespace, workspace) REFERENCES workspaces ON DELETE CASCADE,
        FOREIGN KEY (namespace, application) REFERENCES applications ON DELETE CASCADE
      );
      CREATE INDEX ON metric_contexts USING gin (tags);
      CREATE INDEX ON metric_contexts (namespace, workspace);
      CREATE INDEX ON metric_contexts (namespace, application);

      CREATE TABLE metric_series (
        key uuid PRIMARY KEY,
        context uuid NOT NULL REFERENCES metric_contexts ON DELETE CASCADE,
        name text COLLATE "C" NOT NULL
      );
      CREATE INDEX ON metric_series (context);

      CREATE TABLE metric_points (
        series uuid NOT NULL REFERENCES metric_series ON DELETE CASCADE,
        time bigint NOT NULL,
        value bigint NOT NULL,
        -- When a gauge was set, in milliseconds. A counter has none.
        set_at bigint,
        resolution integer NOT NULL,
        PRIMARY KEY (series, resolution, time)
      );
      CREATE INDEX metric_points_by_end ON metric_points (resolution, (time + resolution));

      CREATE TABLE metric_writers (
        id uuid PRIMARY KEY,
        last_batch bigint NOT NULL,
        seen_at timestamptz NOT NULL DEFAULT now()
      );

      -- Whether a run has ended, and its metrics are final.
      ALTER TABLE runs ADD is_metered boolean NOT NULL DEFAULT false;
      CREATE INDEX ON runs (ended_at) WHERE NOT is_metered;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE runs DROP is_metered');
    await runner.query('DROP TABLE metric_writers, metric_points, metric_series, metric_contexts');
  }
}
