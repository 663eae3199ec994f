import path from 'node:path';
import { pathToFileURL } from 'node:url';

import type { OnApplicationShutdown, OnModuleInit } from '@nestjs/common';

import { StartupError } from '../../startup-error';
import type { NewSecret, SecretMetadata, SecureStore } from './secure-store';

const METHODS = ['put', 'get', 'getMetadata', 'list', 'delete'] as const;

/** The default export of the module that DROVER_SECURE_STORE_MODULE names. */
interface Provider extends SecureStore {
  initialize?(): Promise<void>;
  destroy?(): Promise<void>;
}

/** The operator's own store. What it answers is cut down to what a caller or a log may see. */
export class ModuleStore implements SecureStore, OnModuleInit, OnApplicationShutdown {
  private loading?: Promise<Provider>;

  constructor(private readonly file: string) {}

  async onModuleInit(): Promise<void> {
    await this.load();
  }

  async onApplicationShutdown(): Promise<void> {
    const provider = await this.loading?.catch(() => undefined);
    await provider?.destroy?.();
  }

  async put(namespace: string, name: string, secret: NewSecret): Promise<void> {
    await this.ask((provider) => provider.put(namespace, name, secret), secret.data);
  }

  async get(namespace: string, name: string): Promise<string | undefined> {
    return (await this.ask((provider) => provider.get(namespace, name))) ?? undefined;
  }

  async getMetadata(namespace: string, name: string): Promise<SecretMetadata | undefined> {
    const found = await this.ask((provider) => provider.getMetadata(namespace, name));
    return found ? metadataOf(found) : undefined;
  }

  async list(namespace: string): Promise<SecretMetadata[]> {
    return (await this.ask((provider) => provider.list(namespace))).map(metadataOf);
  }

  delete(namespace: string, name: string): Promise<boolean> {
    return this.ask((provider) => provider.delete(namespace, name));
  }

  /** For a namespace that is being deleted. */
  async empty(namespace: string): Promise<void> {
    for (const { name } of await this.list(namespace)) await this.delete(namespace, name);
  }

  /** The provider's own error goes no further, since it may quote or carry the value. */
  private async ask<Result>(
    question: (provider: Provider) => Promise<Result>,
    value?: string,
  ): Promise<Result> {
    let failure: unknown;
    try {
      return await question(await this.load());
    } catch (error) {
      failure = error;
    }
    const spellings = value === undefined ? [] : [value, JSON.stringify(value).slice(1, -1)];
    const reason = spellings.reduce((text, each) => text.replaceAll(each, '***'), String(failure));
    throw new Error(`The secure store ${this.file} failed: ${reason}`);
  }

  private load(): Promise<Provider> {
    return (this.loading ??= loadProvider(this.file));
  }
}

async function loadProvider(file: string): Promise<Provider> {
  try {
    const { default: exported } = (await import(pathToFileURL(path.resolve(file)).href)) as {
      default?: Partial<Provider>;
    };
    const lacking = METHODS.filter((method) => typeof exported?.[method] !== 'function');
    if (lacking.length > 0) throw new Error(`its default export lacks ${lacking.join(', ')}`);
    const provider = exported as Provider;
    await provider.initialize?.();
    return provider;
  } catch (error) {
    throw new StartupError(
      `Cannot use the secure store ${file}: ${error instanceof Error ? error.message : String(error)}.`,
      'DROVER_SECURE_STORE_MODULE must name a JavaScript module, as docs/secrets.md describes.',
    );
  }
}

function metadataOf({
  name,
  description,
  createdEpochMs,
  properties,
}: SecretMetadata): SecretMetadata {
  return { name, description, createdEpochMs, properties };
}
