import { HubError } from './hub-error';

const LONGEST_PATH = 1024;
/** Some servers decode a path twice, so an escaped dot or slash is no safer than a plain one. */
const UNSAFE = /[\\\p{Cc}\p{Surrogate}]|%(?:2e|2f|5c|25)|^[a-z]:/iu;

export const CATALOG_FILE = 'packages.json';
export const CATEGORIES_FILE = 'categories.json';
export const METADATA_FILE = 'metadata.json';
export const SPEC_FILE = 'spec.json';
export const ARCHIVE_FILE = 'archive.zip';
export const ICON_FILE = 'icon.png';
export const LICENSE_FILE = 'license.txt';

export interface PackageId {
  readonly name: string;
  readonly version: string;
}

/** Whether a relative path stays beneath the folder that it starts in, on any server or system. */
export function staysInside(path: string): boolean {
  if (path.length > LONGEST_PATH || UNSAFE.test(path)) return false;
  return path.split('/').every((segment) => !/^\.{0,2}(?:;|$)/.test(segment));
}

export function isFolderName(name: string): boolean {
  return staysInside(name) && !name.includes('/');
}

/** The name without a leading `./`. `owner` starts the sentence that refuses it. */
export function nameInPackage(written: string, owner: string): string {
  const name = written.replace(/^(?:\.\/)+/, '');
  if (staysInside(name)) return name;
  throw new HubError('invalid', `${owner} names '${written}', which leaves the package's folder.`);
}

export function pathInHub({ name, version }: PackageId, file: string): string {
  return `packages/${name}/${version}/${file}`;
}

export function signatureOf(file: string): string {
  return `${file}.asc`;
}

export function describePackage({ name, version }: PackageId): string {
  return `${name} ${version}`;
}
