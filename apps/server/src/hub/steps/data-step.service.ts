import path from 'node:path';
import { Readable } from 'node:stream';

import type { DataWork, PackageFile } from '@drover/hub';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { insertOrLock } from '../../database/insert-or-lock';
import { ApiError } from '../../http/api-error';
import { NamespacesService } from '../../namespaces/namespaces.service';
import { BODY_COLUMN } from '../../workspaces/upload';
import { WorkspacesService } from '../../workspaces/workspaces.service';
import { DataTarget } from '../data-target.entity';
import type { InstalledEntityDto, StepResultDto } from '../install.dto';
import { directivesOf, type Installer, requireName, resultOf } from './step';

/** A type that has a file cut by its content, as `drover run` cuts it. */
const MEDIA_TYPE = 'text/csv';

@Injectable()
export class DataStep {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
    private readonly workspaces: WorkspacesService,
  ) {}

  async load(installer: Installer, work: DataWork): Promise<StepResultDto> {
    const { target, targetType } = work;
    requireName(target, "The name of the data's target");
    const files = filesByWorkspace(work);
    const directives = work.directives && directivesOf(work.directives);

    const made: InstalledEntityDto[] = [];
    const found: InstalledEntityDto[] = [];
    if (targetType) {
      const isNew = await this.record({
        namespace: installer.namespace,
        name: target,
        type: targetType,
      });
      (isNew ? made : found).push({ type: targetType, id: target });
    }
    for (const [id, { name, bytes }] of files) {
      const isNew = await this.workspaces.create(
        installer.caller,
        { namespace: installer.namespace, id },
        {
          name: path.posix.basename(name),
          description: { mediaType: MEDIA_TYPE, column: BODY_COLUMN },
          bytes: Readable.from([bytes]),
          directives,
        },
      );
      (isNew ? made : found).push({ type: 'workspace', id });
    }

    const message = sentenceOf('Created the', made) + sentenceOf('Kept the existing', found);
    return resultOf(made.length > 0 ? 'done' : 'skipped', message.trim(), ...made, ...found);
  }

  /** Says whether it is new. A target holds nothing, so the route's WRITE is all that it needs. */
  private record(target: DataTarget): Promise<boolean> {
    return this.database.transaction(async (manager) => {
      await this.namespaces.ensure(target.namespace, manager);
      return insertOrLock(manager, DataTarget, target, ['namespace', 'name', 'type']);
    });
  }
}

/** The same target and file always give the same id, which is how a second install finds it. */
function filesByWorkspace({ target, files }: DataWork): Map<string, PackageFile> {
  const byId = new Map<string, PackageFile>();
  for (const file of files) {
    const id = `${target}_${path.posix.normalize(file.name)}`.replaceAll('/', '_');
    requireName(id, `The id of the workspace for '${file.name}'`);
    if (byId.has(id)) throw ApiError.badRequest(`Two files would share the workspace '${id}'.`);
    if (file.bytes.length === 0) throw ApiError.badRequest(`The file '${file.name}' is empty.`);
    byId.set(id, file);
  }
  return byId;
}

function sentenceOf(start: string, entities: readonly InstalledEntityDto[]): string {
  const names = entities.map(({ type, id }) => `${type} '${id}'`);
  return names.length > 0 ? `${start} ${names.join(', ')}. ` : '';
}
