import { BUILT_IN_HUB, type HubOptions, isHubUrl, isSameHub } from '@drover/hub';
import { Expose, Transform } from 'class-transformer';

import { splitList, WholeNumber } from '../settings/setting-fields';

const HUB_URL_RULE = 'an http or https URL in ASCII, without a password, a query or a fragment';

function PlusList(variable: string): PropertyDecorator {
  const split = Transform(({ value }) => (typeof value === 'string' ? splitList(value, '+') : []));
  return (target, property) => {
    Expose({ name: variable })(target, property);
    split(target, property);
  };
}

export class HubSettings implements HubOptions {
  @Expose({ name: 'DROVER_DEFAULT_HUB' })
  readonly defaultUrl: string = BUILT_IN_HUB;

  @PlusList('DROVER_HUBS')
  readonly urls: string[] = [];

  /** Each is `URL=FILE`. */
  @PlusList('DROVER_HUB_KEYS')
  readonly keys: string[] = [];

  @PlusList('DROVER_UNCHECKED_HUBS')
  readonly uncheckedUrls: string[] = [];

  @WholeNumber('DROVER_HUB_TIMEOUT_MS', 1, 600_000)
  readonly timeoutMillis: number = 5000;

  @WholeNumber('DROVER_MAX_PACKAGE_MB', 1, 1024)
  readonly maxPackageMebibytes: number = 64;

  get keyFiles(): [string, string][] {
    return this.keys.map((key) => this.splitKey(key)).filter((pair) => pair !== undefined);
  }

  *conflicts(): Generator<string> {
    const isHub = (url: string): boolean => url === BUILT_IN_HUB || isHubUrl(url);
    if (!isHub(this.defaultUrl)) yield `DROVER_DEFAULT_HUB must be ${HUB_URL_RULE}.`;
    if (!this.urls.every(isHub))
      yield `DROVER_HUBS must be a list joined by +, in which each is ${HUB_URL_RULE}.`;
    if (this.keyFiles.length < this.keys.length)
      yield 'DROVER_HUB_KEYS must be a list of URL=FILE joined by +, with URLs from DROVER_HUBS.';
    if (!this.uncheckedUrls.every((url) => this.isListed(url)))
      yield 'DROVER_UNCHECKED_HUBS must be a list of URLs from DROVER_HUBS, joined by +.';
  }

  /** A URL may hold an equals sign too, so the right one is that which follows a listed hub. */
  private splitKey(key: string): [string, string] | undefined {
    return Array.from(key.matchAll(/=/g))
      .map(({ index }): [string, string] => [key.slice(0, index), key.slice(index + 1)])
      .findLast(([url, file]) => file !== '' && this.isListed(url));
  }

  private isListed(url: string): boolean {
    return [this.defaultUrl, ...this.urls].some((listed) => isSameHub(listed, url));
  }
}
