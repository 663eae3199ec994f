// What a stage is written with, beside all that a directive is. A plugin's `stages` receives this.
export * from '@drover/runner/plugins/plugin-api';

export { property } from '../contract/property';
export type { SinkEncoder, SinkPiece, SinkWriter } from '../contract/sink';
export { defineStage } from '../contract/stage';
export type { Stage } from '../contract/stage';
export { positionOf, recordOf, setValueAt, shapeOf, valueAt } from '../schema/records';
export { notNull, nullable } from '../schema/schema';
export type { Field, FieldType, Schema } from '../schema/schema';
