export interface SecretMetadata {
  readonly name: string;
  readonly description: string;
  readonly createdEpochMs: number;
  readonly properties: Readonly<Record<string, string>>;
}

export interface NewSecret extends Pick<SecretMetadata, 'description' | 'properties'> {
  readonly data: string;
}

/** Where secrets are kept. Names, privileges and the audit log are seen to before it is called. */
export abstract class SecureStore {
  /** Creates or replaces. */
  abstract put(namespace: string, name: string, secret: NewSecret): Promise<void>;
  abstract get(namespace: string, name: string): Promise<string | undefined>;
  abstract getMetadata(namespace: string, name: string): Promise<SecretMetadata | undefined>;
  abstract list(namespace: string): Promise<SecretMetadata[]>;
  /** Tells whether there was one. */
  abstract delete(namespace: string, name: string): Promise<boolean>;
}
