export class AuthenticationSettings {
  readonly placeholder?: never;
}
