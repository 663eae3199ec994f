import { dataOf } from '@drover/client';

import { client, type Schemas } from '../api/client';

export type Hub = Schemas['HubDto'];
export type HubPackage = Schemas['HubPackageDto'];
export type PackageDetail = Schemas['HubPackageDetailDto'];
export type InstallReport = Schemas['InstallReportDto'];
export type InstalledEntity = Schemas['InstalledEntityDto'];

export interface PackageKey {
  readonly marketHost: string;
  readonly name: string;
  readonly version: string;
}

export async function listHubs(query: { contact: boolean }, signal: AbortSignal): Promise<Hub[]> {
  return dataOf(await client.GET('/api/hubs', { params: { query }, signal }));
}

export async function listPackages(
  query: { marketHost?: string; search?: string },
  signal: AbortSignal,
): Promise<HubPackage[]> {
  return dataOf(await client.GET('/api/hubs/packages', { params: { query }, signal }));
}

export async function getPackage(
  { marketHost, ...path }: PackageKey,
  signal: AbortSignal,
): Promise<PackageDetail> {
  const params = { path, query: { marketHost } };
  return dataOf(await client.GET('/api/hubs/packages/{name}/{version}', { params, signal }));
}

export async function installPackage(
  namespace: string,
  body: Schemas['InstallDto'],
): Promise<InstallReport> {
  const params = { path: { namespace } };
  return dataOf(await client.POST('/api/v2/contexts/{namespace}/hub/install', { params, body }));
}

/** A data URL, since a plain one could not carry the token. Empty unless the file is a picture. */
export async function getIcon(key: PackageKey, signal: AbortSignal): Promise<string> {
  const { marketHost, name, version } = key;
  const params = { path: { path: `packages/${name}/${version}/icon.png` }, query: { marketHost } };
  const file = dataOf(await client.GET('/api/hub/{path}', { params, signal, parseAs: 'blob' }));
  if (!file.type.startsWith('image/')) return '';
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(typeof reader.result === 'string' ? reader.result : '');
    reader.readAsDataURL(file);
  });
}
