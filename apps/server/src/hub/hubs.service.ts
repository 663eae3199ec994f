import { HubList, type PackageId, resolvePackages, selectEntries } from '@drover/hub';
import { Injectable } from '@nestjs/common';

import { ApiError } from '../http/api-error';
import type { HubPackageDetailDto, HubPackageDto, PackagesQuery } from './hub.dto';

@Injectable()
export class HubsService {
  constructor(private readonly list: HubList) {}

  async packages({ marketHost, ...selection }: PackagesQuery): Promise<HubPackageDto[]> {
    return selectEntries(await this.list.open(marketHost).catalog(), selection);
  }

  async describe(marketHost: string | undefined, id: PackageId): Promise<HubPackageDetailDto> {
    const packages = await resolvePackages(await this.list.openToInstall(marketHost), id);
    const { entry, actions } = packages[packages.length - 1];
    return {
      ...entry,
      actions: actions.map((action) => ({
        ...action,
        arguments: action.arguments.map(({ name, value, canModify }) => {
          return { name, json: JSON.stringify(value), canModify };
        }),
      })),
      licenses: packages.flatMap(({ entry: { name, version }, license: text }) =>
        text === undefined ? [] : [{ package: name, version, text }],
      ),
    };
  }

  async file(marketHost: string | undefined, path: string): Promise<Buffer> {
    const bytes = await this.list.open(marketHost).file(path);
    if (bytes) return bytes;
    throw ApiError.notFound(`The hub has no file '${path}'.`);
  }
}
