import { createSecureContext, type SecureContextOptions } from 'node:tls';

import type { NetworkSettings } from '../settings/network-settings';
import { readSettingFile } from '../settings/setting-file';
import { StartupError } from '../startup-error';

export function tlsOptionsOf(network: NetworkSettings): SecureContextOptions | undefined {
  const { certificateFile, keyFile, keyPassword } = network;
  if (certificateFile === undefined || keyFile === undefined) return undefined;

  const options = {
    cert: readSettingFile('DROVER_TLS_CERT_FILE', certificateFile),
    key: readSettingFile('DROVER_TLS_KEY_FILE', keyFile),
    passphrase: keyPassword,
  };
  try {
    // Node.js takes an empty file for no file, and would then fail every handshake.
    if (options.cert === '' || options.key === '') throw new Error('a file is empty');
    createSecureContext(options);
  } catch (error) {
    throw new StartupError(
      `Cannot use DROVER_TLS_CERT_FILE with DROVER_TLS_KEY_FILE: ${(error as Error).message}.`,
      'Give a certificate and its key as PEM. An encrypted key needs DROVER_TLS_KEY_PASSWORD.',
    );
  }
  return options;
}
