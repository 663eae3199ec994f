import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';

import { Running } from '../support/command';
import { TemporaryFolder } from '../support/temporary-folder';
import { until } from '../support/test-server';
import { makeCertificate } from './certificates';

const SLAPD = '/usr/sbin/slapd';

export const SUFFIX = 'dc=example,dc=com';

/** Debian's OpenLDAP server, on loopback, with its files in a temporary folder. */
export class Slapd {
  readonly folder = new TemporaryFolder();
  readonly certificate = makeCertificate(this.folder, 'directory');
  port = 0;
  securePort = 0;
  /** Its standard error has a line for each operation. */
  process?: Running;

  async start(entries: string): Promise<void> {
    if (!existsSync(SLAPD)) throw new Error("These tests need Debian's package slapd.");
    const configuration = this.folder.write('slapd.conf', this.configuration());
    mkdirSync(this.folder.path('data'));
    execFileSync('/usr/sbin/slapadd', ['-f', configuration], { input: entries });

    [this.port, this.securePort] = await freePorts(2);
    const urls = `ldap://127.0.0.1:${this.port} ldaps://127.0.0.1:${this.securePort}`;
    const running = new Running(SLAPD, ['-f', configuration, '-h', urls, '-d', 'stats']);
    this.process = running;
    await until(() => {
      if (running.child.exitCode !== null) throw new Error(`slapd ended:\n${running.stderr}`);
      return running.stderr.includes('slapd starting');
    });
  }

  async dispose(): Promise<void> {
    this.process?.child.kill();
    await this.process?.finished;
    this.folder.remove();
  }

  private configuration(): string {
    const schemas = ['core', 'cosine', 'inetorgperson', 'nis'];
    return [
      ...schemas.map((name) => `include /etc/ldap/schema/${name}.schema`),
      'modulepath /usr/lib/ldap',
      'moduleload back_mdb',
      // As Active Directory does, it takes a name with an empty password for an anonymous bind.
      'allow bind_anon_dn',
      `TLSCertificateFile ${this.certificate.file}`,
      `TLSCertificateKeyFile ${this.certificate.keyFile}`,
      'database mdb',
      `suffix "${SUFFIX}"`,
      `directory ${this.folder.path('data')}`,
      'access to attrs=userPassword by anonymous auth',
      `access to dn.subtree="ou=groups,${SUFFIX}" by dn.exact="cn=reader,${SUFFIX}" read`,
      'access to * by * read',
      '',
    ].join('\n');
  }
}

async function freePorts(count: number): Promise<number[]> {
  const listeners = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(listeners.map((listener) => once(listener, 'listening')));
  const ports = listeners.map((listener) => (listener.address() as AddressInfo).port);
  await Promise.all(listeners.map((listener) => once(listener.close(), 'close')));
  return ports;
}
