import { Expose } from 'class-transformer';

import { isAddressRange, originUrlOf } from '../http/addresses';
import { CommaList, Switch } from './setting-fields';

/** Who may reach the server, and how. */
export class NetworkSettings {
  @Switch('DROVER_ALLOW_UNAUTHENTICATED')
  readonly allowUnauthenticated: boolean = false;

  /** What `Host` may name while authentication is off, beside this machine. */
  @CommaList('DROVER_SERVER_NAMES', 'host names, without ports', (name) => /^[\w.-]+$/.test(name))
  readonly serverNames: string[] = [];

  @CommaList(
    'DROVER_CORS_ORIGINS',
    'origins such as https://app.example.com',
    (text) => originUrlOf(text) !== undefined && !text.includes('*'),
  )
  readonly corsOrigins: string[] = [];

  @CommaList('DROVER_TRUSTED_PROXIES', 'addresses, or ranges such as 10.0.0.0/8', isAddressRange)
  readonly trustedProxies: string[] = [];

  @Expose({ name: 'DROVER_TLS_CERT_FILE' })
  readonly certificateFile?: string;

  @Expose({ name: 'DROVER_TLS_KEY_FILE' })
  readonly keyFile?: string;

  @Expose({ name: 'DROVER_TLS_KEY_PASSWORD' })
  readonly keyPassword?: string;

  get usesTls(): boolean {
    return this.certificateFile !== undefined;
  }

  isListedOrigin(origin: string): boolean {
    return this.corsOrigins.some((listed) => new URL(listed).origin === origin);
  }

  *conflicts(): Generator<string> {
    if (this.usesTls !== (this.keyFile !== undefined))
      yield 'DROVER_TLS_CERT_FILE and DROVER_TLS_KEY_FILE must be set together.';
  }
}
