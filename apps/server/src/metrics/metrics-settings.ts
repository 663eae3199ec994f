export class MetricsSettings {
  readonly placeholder?: never;
}
