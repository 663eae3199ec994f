import { isLoopback } from '../http/addresses';
import type { Settings } from '../settings/settings';

/** Without authentication everyone is an administrator, so only this machine may send code. */
export function acceptsCode({ host, authentication }: Settings): boolean {
  return authentication.isOn || isLoopback(host);
}
