import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateMetrics1797811200007 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('');
  }
}
