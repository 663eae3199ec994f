import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateAuthorization1797811200005 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE roles (name text COLLATE "C" PRIMARY KEY);
      CREATE TABLE role_members (
        principal_type text NOT NULL,
        principal_name text COLLATE "C" NOT NULL,
        role text COLLATE "C" NOT NULL REFERENCES roles ON DELETE CASCADE,
        PRIMARY KEY (principal_type, principal_name, role)
      );
      CREATE TABLE grants (
        principal_type text NOT NULL,
        principal_name text COLLATE "C" NOT NULL,
        entity_key text COLLATE "C" NOT NULL,
        action text NOT NULL,
        entity_type text NOT NULL,
        entity_parts text[] COLLATE "C" NOT NULL,
        has_wildcard boolean NOT NULL,
        lineage_keys text[] COLLATE "C" NOT NULL,
        PRIMARY KEY (principal_type, principal_name, entity_key, action)
      );
      CREATE INDEX grants_with_wildcard ON grants (principal_type, principal_name) WHERE has_wildcard;
      CREATE INDEX grants_by_lineage ON grants USING gin (lineage_keys);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE grants, role_members, roles');
  }
}
