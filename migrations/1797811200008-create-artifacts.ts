import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateArtifacts1797811200008 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('');
  }
}
