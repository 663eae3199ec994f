import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';

import { MEBIBYTE } from '@drover/formats/limits';
import { isVersion } from '@drover/hub';
import type { InstalledModule } from '@drover/runner/plugins/installed-module';
import { HttpStatus, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { AuditLog } from '../audit/audit-log.service';
import type { Caller } from '../authentication/caller';
import { entity } from '../authorization/authorizable';
import { AuthorizationService } from '../authorization/authorization.service';
import { insertOrLock } from '../database/insert-or-lock';
import { AccessRefusal } from '../http/access-refusal';
import { ApiError } from '../http/api-error';
import { SYSTEM_NAMESPACE } from '../namespaces/namespace.entity';
import { NamespacesService } from '../namespaces/namespaces.service';
import { Settings } from '../settings/settings';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import { acceptsCode } from './accepts-code';
import { type ArtifactKey, StoredArtifact } from './artifact.entity';
import { StoredArtifacts } from './stored-artifacts.service';

const MOST_CODE_MEBIBYTES = 8;
const ZIP_SIGNATURE = '504b0304';

export interface NewArtifact extends ArtifactKey {
  readonly code: Buffer;
  readonly parents: readonly string[];
  readonly properties: ReadonlyMap<string, string>;
}

/** Installed code runs with all the server's rights, so only an instance administrator adds any. */
@Injectable()
export class ArtifactsService {
  constructor(
    private readonly database: DataSource,
    private readonly settings: Settings,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
    private readonly audit: AuditLog,
    private readonly workers: RecipeWorkers,
    private readonly stored: StoredArtifacts,
  ) {}

  /** A version is never replaced: adding it again is a 409. */
  async add(caller: Caller | undefined, artifact: NewArtifact): Promise<void> {
    const { namespace, name, version, code } = artifact;
    await this.requireAdministrator(caller);
    checkForm(artifact);
    if (this.authorization.isOn) await this.namespaces.require(namespace);
    if (await this.stored.find({ namespace, name, version })) throw versionIsTaken(artifact);

    const id = randomUUID();
    const module = { id, name, version, code: code.toString() };
    const contents = {
      directives: await this.inspect(namespace, module),
      parents: [...artifact.parents],
      properties: [...artifact.properties],
    };
    await this.database.transaction(async (manager) => {
      await this.namespaces.ensure(namespace, manager);
      const row = { namespace, name, version, id, code, ...contents };
      if (!(await insertOrLock(manager, StoredArtifact, row, ['namespace', 'name', 'version'])))
        throw versionIsTaken(artifact);
      await this.authorization.admitCreator(caller, entity.artifact(namespace, name), manager);
    });
    this.record(caller, 'addArtifact', artifact);
  }

  /** The versions of an artifact share their grants, which go with the last of them. */
  async remove(caller: Caller | undefined, key: ArtifactKey): Promise<void> {
    const { namespace, name } = key;
    await this.database.transaction(async (manager) => {
      await this.stored.lock(key, manager);
      // The trigger takes one lock for all artifacts, so what is counted next cannot change.
      await manager.delete(StoredArtifact, key);
      if (!(await manager.existsBy(StoredArtifact, { namespace, name })))
        await this.authorization.forget([entity.artifact(namespace, name)], manager);
    });
    this.record(caller, 'deleteArtifact', key);
  }

  /** The names of its directives. A module that does not load is refused. */
  private async inspect(namespace: string, module: InstalledModule): Promise<string[]> {
    const input = { module, pluginsFolder: this.settings.pluginsFolder };
    const found = await this.workers.run('inspectModule', input, { namespace }).catch(explainExit);
    if ('refusal' in found) throw ApiError.badRequest(found.refusal);
    return found.directives;
  }

  private async requireAdministrator(caller: Caller | undefined): Promise<void> {
    await this.authorization.enforce(caller, 'ADMIN', entity.instance());
    if (acceptsCode(this.settings)) return;
    throw AccessRefusal.insufficientScope(
      'This server is open to a network without authentication, so it accepts no code. ' +
        'Turn on authentication, or put the module in the folder that DROVER_PLUGINS names.',
    );
  }

  private record(caller: Caller | undefined, operation: string, key: ArtifactKey): void {
    const { namespace, name, version } = key;
    const target = `artifact:${namespace}.${name}`;
    this.audit.record({ caller, operation, entity: target, details: { version } });
  }
}

function checkForm({ namespace, name, version, code }: NewArtifact): void {
  if (namespace === SYSTEM_NAMESPACE)
    throw ApiError.badRequest(`The namespace '${namespace}' is the server's own. Use another.`);
  if (code.toString('hex', 0, 4) === ZIP_SIGNATURE)
    throw ApiError.badRequest('A jar is unsupported: an artifact is one JavaScript module.');
  if (!/^[\w-]{1,255}$/.test(name))
    throw ApiError.badRequest("An artifact's name must be 1 to 255 ASCII letters, digits, _ or -.");
  if (version.length > 255 || !isVersion(version))
    throw ApiError.badRequest('An artifact needs a version such as 1.0.0, in Artifact-Version.');
  if (code.length === 0 || !isUtf8(code))
    throw ApiError.badRequest('An artifact must be the text of one JavaScript module, in UTF-8.');
  if (code.length > MOST_CODE_MEBIBYTES * MEBIBYTE) {
    const message = `The module is larger than the limit of ${MOST_CODE_MEBIBYTES} MiB.`;
    throw new ApiError(HttpStatus.PAYLOAD_TOO_LARGE, message);
  }
}

function explainExit(error: unknown): never {
  if (!(error instanceof Error && error.message.startsWith('worker exited'))) throw error;
  throw ApiError.badRequest('The module ended its thread while it was being loaded.');
}

function versionIsTaken({ namespace, name, version }: ArtifactKey): ApiError {
  const problem = `There is already an artifact '${name}' ${version} in namespace '${namespace}'.`;
  return new ApiError(HttpStatus.CONFLICT, `${problem} Delete it, or add another version.`);
}
