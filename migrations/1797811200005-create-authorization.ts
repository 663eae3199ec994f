import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateAuthorization1797811200005 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('');
  }
}
