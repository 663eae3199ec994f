import type { MigrationInterface } from 'typeorm';

export class CreateConnections1797811200002 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
