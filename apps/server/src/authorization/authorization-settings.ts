export class AuthorizationSettings {
  readonly placeholder?: never;
}
