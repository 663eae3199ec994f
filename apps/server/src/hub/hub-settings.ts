export class HubSettings {
  readonly placeholder?: never;
}
