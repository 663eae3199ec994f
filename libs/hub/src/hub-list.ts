import { Hub } from './hub';
import { HubError } from './hub-error';
import { readPublicKeys } from './signatures/keys';
import { Verifier } from './signatures/verifier';
import { AllowList, folderOf } from './sources/allow-list';
import { BuiltInSource } from './sources/built-in-source';
import { Downloader } from './sources/downloader';
import { WebSource } from './sources/web-source';

/** It stands where a hub's URL would. */
export const BUILT_IN_HUB = 'built-in';

export interface HubOptions {
  readonly defaultUrl: string;
  readonly urls: readonly string[];
  /** A hub's URL, and a file of its publisher's public keys. */
  readonly keyFiles: readonly (readonly [string, string])[];
  /** The hubs whose signatures are not checked. */
  readonly uncheckedUrls: readonly string[];
  readonly timeoutMillis: number;
  readonly maxPackageMebibytes: number;
}

export interface HubStatus {
  readonly url: string;
  readonly name: string;
  readonly isDefault: boolean;
  readonly checksSignatures: boolean;
  /** Why its packages cannot be listed or installed. */
  readonly error?: string;
}

/** A hub, with all that an install from it needs. */
export interface TrustedHub {
  readonly url: string;
  readonly hub: Hub;
  /** Undefined when checking is off. */
  readonly verifier: Verifier | undefined;
  readonly downloader: Downloader;
  readonly maxPackageMebibytes: number;
}

export function isSameHub(first: string, second: string): boolean {
  return first.replace(/\/+$/, '') === second.replace(/\/+$/, '');
}

/** The hubs that the operator allows. */
export class HubList {
  /** The default comes first, and each hub once. */
  readonly urls: readonly string[];
  private readonly downloader: Downloader;

  constructor(private readonly options: HubOptions) {
    this.urls = [options.defaultUrl, ...options.urls].filter(
      (url, index, all) => all.findIndex((other) => isSameHub(url, other)) === index,
    );
    const allowList = new AllowList(this.urls.filter((url) => url !== BUILT_IN_HUB));
    this.downloader = new Downloader(allowList, options.timeoutMillis);
  }

  /** Refuses a `marketHost` that is not in the list, before any connection is made. */
  open(marketHost?: string): Hub {
    const url = this.choose(marketHost);
    const source = url === BUILT_IN_HUB ? new BuiltInSource() : new WebSource(url, this.downloader);
    return new Hub(source, this.options.maxPackageMebibytes);
  }

  async openToInstall(marketHost?: string): Promise<TrustedHub> {
    const url = this.choose(marketHost);
    const { downloader, options } = this;
    const { maxPackageMebibytes } = options;
    const verifier = await this.verifierOf(url);
    return { url, hub: this.open(url), verifier, downloader, maxPackageMebibytes };
  }

  /** Asks all at once, so that a hub that is down costs the others nothing but one timeout. */
  statuses(): Promise<HubStatus[]> {
    return Promise.all(this.urls.map((url) => this.statusOf(url)));
  }

  /** What is known without asking any of them. */
  outlines(): HubStatus[] {
    return this.urls.map((url) => this.outlineOf(url));
  }

  private choose(marketHost: string | undefined): string {
    if (!marketHost) return this.urls[0];
    if (this.urls.includes(marketHost)) return marketHost;
    const problem = `'${marketHost}' is not one of the hubs that DROVER_HUBS allows`;
    throw new HubError('off-list', `Invalid source link: ${problem}.`);
  }

  private async statusOf(url: string): Promise<HubStatus> {
    const hub = this.open(url);
    const [name, error] = await Promise.all([hub.displayName(), this.problemOf(url, hub)]);
    const outline = this.outlineOf(url);
    return { ...outline, name: name ?? outline.name, error };
  }

  private outlineOf(url: string): HubStatus {
    return {
      url,
      name: url === BUILT_IN_HUB ? 'Built-in' : folderOf(url).hostname,
      isDefault: url === this.urls[0],
      checksSignatures: this.checksSignatures(url),
    };
  }

  private async problemOf(url: string, hub: Hub): Promise<string | undefined> {
    try {
      await hub.catalog();
      if (this.keyFilesOf(url).length > 0) await this.verifierOf(url);
      return undefined;
    } catch (error) {
      if (error instanceof HubError) return error.message;
      throw error;
    }
  }

  /** The built-in packages are as trustworthy as the code that they come with. */
  private checksSignatures(url: string): boolean {
    return url !== BUILT_IN_HUB && !this.options.uncheckedUrls.some((each) => isSameHub(each, url));
  }

  private keyFilesOf(url: string): string[] {
    return this.options.keyFiles.filter(([each]) => isSameHub(each, url)).map(([, file]) => file);
  }

  /** The keys are read each time, so that replacing or revoking one needs no restart. */
  private async verifierOf(url: string): Promise<Verifier | undefined> {
    if (!this.checksSignatures(url)) return undefined;
    const files = this.keyFilesOf(url);
    if (files.length > 0)
      return new Verifier((await Promise.all(files.map(readPublicKeys))).flat());
    throw new HubError(
      'invalid',
      `The signatures of ${url} cannot be checked, since the server has no key for it. ` +
        `Set DROVER_HUB_KEYS=${url}=FILE, or turn checking off with DROVER_UNCHECKED_HUBS=${url}.`,
    );
  }
}
