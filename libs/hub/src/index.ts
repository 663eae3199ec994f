// Reading hubs, and planning an install. Publishing is in `publish/`.
export type { CatalogEntry } from './catalog/entry';
export { isVersion, selectEntries } from './catalog/select';
export { headersOfFile } from './file-headers';
export { describePackage } from './file-names';
export type { PackageId } from './file-names';
export { HubError } from './hub-error';
export type { HubErrorKind } from './hub-error';
export { BUILT_IN_HUB, HubList, isSameHub } from './hub-list';
export type { HubOptions, HubStatus } from './hub-list';
export { planInstall } from './install/plan-install';
export { resolvePackages } from './install/resolve-packages';
export type * from './install/work';
export { isHubUrl } from './sources/allow-list';
