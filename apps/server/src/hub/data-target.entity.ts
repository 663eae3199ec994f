import { Entity, PrimaryColumn } from 'typeorm';

/** A dataset or a stream that a package has declared. Its data is in workspaces named after it. */
@Entity('data_targets')
export class DataTarget {
  @PrimaryColumn('text')
  namespace!: string;

  @PrimaryColumn('text')
  name!: string;

  @PrimaryColumn('text')
  type!: 'dataset' | 'stream';
}
