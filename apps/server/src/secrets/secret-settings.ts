export class SecretSettings {
  readonly placeholder?: never;
}
