import { X509Certificate } from 'node:crypto';
import { connect, isIP, type Socket } from 'node:net';
import { connect as connectSecurely, type ConnectionOptions } from 'node:tls';

import { Client } from 'ldapts';

import { hostInUrl } from '../../../http/addresses';
import { readSettingFile } from '../../../settings/setting-file';
import { StartupError } from '../../../startup-error';
import { withinDeadline } from '../deadline';
import type { LdapSettings } from './ldap-settings';

/** Opens a connection to the directory for each piece of work, since a bind changes who it is. */
export class LdapConnector {
  readonly url: string;
  private readonly tlsOptions: ConnectionOptions;

  constructor(private readonly settings: LdapSettings) {
    const { hostname: host, port, useLdaps, caFile } = settings;
    this.url = `${useLdaps ? 'ldaps' : 'ldap'}://${hostInUrl(host)}:${port}`;
    this.tlsOptions = {
      host,
      servername: isIP(host) === 0 ? host : undefined,
      ca: caFile === undefined ? undefined : readAuthority(caFile),
    };
  }

  async use<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    const { hostname, port, useLdaps, startTls, timeoutMillis } = this.settings;
    let socket: Socket | undefined;
    const openOnce = <Opened extends Socket>(open: () => Opened): Opened => {
      // The client reconnects by itself, and would then send a password without StartTLS.
      if (socket) throw new Error('The directory closed the connection');
      return (socket = open());
    };
    const client = new Client({
      url: this.url,
      createConnection: () => openOnce(() => connect(port, hostname)),
      createSecureConnection: useLdaps
        ? () => openOnce(() => connectSecurely({ ...this.tlsOptions, port }))
        : undefined,
    });
    const session = async (): Promise<Result> => {
      if (startTls) await client.startTLS({ ...this.tlsOptions });
      return work(client);
    };

    try {
      return await withinDeadline(timeoutMillis, session());
    } finally {
      socket?.destroy();
    }
  }
}

function readAuthority(file: string): string {
  const certificates = readSettingFile('DROVER_LDAP_CA_FILE', file);
  try {
    new X509Certificate(certificates);
    return certificates;
  } catch {
    throw new StartupError('DROVER_LDAP_CA_FILE does not hold a certificate in PEM form.');
  }
}
