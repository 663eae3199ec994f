export class PipelineSettings {
  readonly placeholder?: never;
}
