import { execFileSync } from 'node:child_process';

import type { TemporaryFolder } from '../support/temporary-folder';

export interface Certificate {
  readonly file: string;
  readonly keyFile: string;
}

/** Makes a certificate for 127.0.0.1 that is its own authority. */
export function makeCertificate(
  folder: TemporaryFolder,
  name: string,
  password?: string,
): Certificate {
  const [file, keyFile] = [folder.path(`${name}.crt`), folder.path(`${name}.key`)];
  const args = [
    ['req', '-x509', '-newkey', 'rsa:2048', '-days', '2', '-out', file, '-keyout', keyFile],
    ['-subj', `/CN=${name}`, '-addext', 'subjectAltName=IP:127.0.0.1'],
    password === undefined ? ['-nodes'] : ['-passout', `pass:${password}`],
  ];
  execFileSync('openssl', args.flat(), { stdio: 'pipe' });
  return { file, keyFile };
}
