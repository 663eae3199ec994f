import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateAuthentication1797811200004 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE login_allowances (
        key text COLLATE "C" PRIMARY KEY,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX ON login_allowances (expires_at);
      CREATE TABLE known_logins (
        key text COLLATE "C" PRIMARY KEY,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX ON known_logins (expires_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE known_logins, login_allowances');
  }
}
