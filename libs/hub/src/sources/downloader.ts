import type { Allowance } from '../allowance';
import { HubError, reasonOf } from '../hub-error';
import type { AllowList } from './allow-list';

const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** A bucket that may not be listed answers 403 for a file that it lacks. */
const ABSENCES = new Set([403, 404, 410]);
/** The time limit starts anew after this much, so it ends a trickle but not a large file. */
const BYTES_PER_TIMEOUT = 256 * 1024;

/** Fetches files from the allowed hubs, and from nowhere else. */
export class Downloader {
  constructor(
    private readonly allowList: AllowList,
    private readonly timeoutMillis: number,
  ) {}

  /** Undefined when there is no such file. */
  async download(address: string, allowance: Allowance): Promise<Buffer | undefined> {
    this.admit(address, `${address} is`);
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), this.timeoutMillis);
    try {
      const response = await this.follow(address, stop.signal);
      if (ABSENCES.has(response.status)) return undefined;
      if (response.status !== 200) throw new Error(`it answered with status ${response.status}`);

      const pieces: Uint8Array[] = [];
      let sinceTimerStart = 0;
      for await (const piece of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        allowance.take(piece.length, address);
        pieces.push(piece);
        sinceTimerStart += piece.length;
        if (sinceTimerStart >= BYTES_PER_TIMEOUT) timer.refresh();
        sinceTimerStart %= BYTES_PER_TIMEOUT;
      }
      return Buffer.concat(pieces);
    } catch (error) {
      if (error instanceof HubError) throw error;
      const reason = stop.signal.aborted
        ? `it took longer than the ${this.timeoutMillis} ms that DROVER_HUB_TIMEOUT_MS allows`
        : reasonOfFailure(error);
      throw new HubError('unavailable', `Cannot fetch ${address}: ${reason}.`);
    } finally {
      clearTimeout(timer);
      // This drops any body that was not read.
      stop.abort();
    }
  }

  private async follow(first: string, signal: AbortSignal): Promise<Response> {
    let address = first;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const response = await fetch(address, { redirect: 'manual', signal });
      const location = response.headers.get('location');
      if (!REDIRECTS.has(response.status) || location === null) return response;
      address = new URL(location, address).href;
      this.admit(address, `${first} redirects to ${address}, which is`);
    }
    throw new Error(`it redirects more than ${MOST_REDIRECTS} times`);
  }

  private admit(address: string, subject: string): void {
    if (this.allowList.includes(address)) return;
    const problem = `${subject} outside the hubs that DROVER_HUBS allows`;
    throw new HubError('off-list', `Invalid source link: ${problem}.`);
  }
}

/** `fetch` says only that it failed. The cause says why. */
function reasonOfFailure(error: unknown): string {
  const { cause } = error as { cause?: NodeJS.ErrnoException };
  return reasonOf(cause ?? error) || String(cause?.code);
}
