import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreatePipelines1797811200006 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('');
  }
}
