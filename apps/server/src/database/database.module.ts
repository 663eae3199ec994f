import { type DynamicModule, Module } from '@nestjs/common';
import { DataSource } from 'typeorm';

/** Offers a database that is already open and migrated. Whoever opened it closes it. */
@Module({})
export class DatabaseModule {
  static with(database: DataSource): DynamicModule {
    return {
      module: DatabaseModule,
      global: true,
      providers: [{ provide: DataSource, useValue: database }],
      exports: [DataSource],
    };
  }
}
