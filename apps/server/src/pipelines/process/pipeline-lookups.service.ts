import type { EnvironmentSettings, SavedConnection, SavedRecipe } from '@drover/pipeline';
import { Injectable } from '@nestjs/common';

import { StoredArtifacts } from '../../artifacts/stored-artifacts.service';
import type { Caller } from '../../authentication/caller';
import { MechanismService } from '../../authentication/mechanisms/mechanism.service';
import { AuthorizationService } from '../../authorization/authorization.service';
import { RefusalAudit } from '../../authorization/refusal-audit';
import { ConnectionsService } from '../../connections/connections.service';
import { DirectiveConfigService } from '../../directives/directive-config.service';
import { AccessRefusal } from '../../http/access-refusal';
import { ApiError } from '../../http/api-error';
import { isName } from '../../http/fields';
import { RecipesService } from '../../recipes/recipes.service';
import { SecretsService } from '../../secrets/secrets.service';
import { Settings } from '../../settings/settings';
import type { StoredFile } from '../../workers/protocol';
import { ServerCallsService } from '../../workers/server-calls.service';
import { entityOfWorkspace } from '../../workspaces/workspace-access';
import { WorkspacesService } from '../../workspaces/workspaces.service';
import type { Actors } from './actors';
import type { LookupCalls } from './protocol';

type Read<Result> = (caller: Caller | undefined) => Promise<Result>;
type ForAll = <Result>(editors: readonly Caller[], read: Read<Result>) => Promise<Result>;

const EDITOR_NOTE =
  ' That user changed what the schedule runs. Check the change, and enable the schedule again.';

/** Finds what a pipeline names, in its own namespace, with the privileges of its actors. */
@Injectable()
export class PipelineLookups {
  constructor(
    private readonly server: Settings,
    private readonly directiveConfig: DirectiveConfigService,
    private readonly authorization: AuthorizationService,
    private readonly refusals: RefusalAudit,
    private readonly mechanism: MechanismService,
    private readonly secrets: SecretsService,
    private readonly connections: ConnectionsService,
    private readonly recipes: RecipesService,
    private readonly workspaces: WorkspacesService,
    private readonly taskCalls: ServerCallsService,
    private readonly artifacts: StoredArtifacts,
  ) {}

  async settings(namespace: string): Promise<EnvironmentSettings> {
    const { fileRoots, allowedHosts, pluginsFolder, referenceFolder, pipelines } = this.server;
    const { rules, revision } = await this.directiveConfig.get();
    return {
      fileRoots,
      privatePaths: this.server.privatePaths,
      allowedHosts,
      allowedCommands: pipelines.allowedCommands,
      pluginsFolder,
      referenceFolder,
      directiveRules: rules,
      installedModules: await this.artifacts.modulesOf(namespace, revision),
    };
  }

  /** The user with today's groups. One who is gone has none. */
  async today(caller: Caller): Promise<Caller> {
    return (await this.mechanism.currentCaller(caller)) ?? { name: caller.name, groups: [] };
  }

  for(namespace: string, actors: Actors, onSecret?: (secret: string) => void): LookupCalls {
    const { starter, editors = [], approvedAt = Infinity } = actors;
    // A recipe reaches nothing but tables and schemas, so only those need its author's privileges.
    const recipeEditors = [...editors];
    const forAll: ForAll = (others, read) => this.readForAll(starter, others, read);
    const calls = (caller: Caller | undefined): ReturnType<ServerCallsService['within']> =>
      this.taskCalls.within(namespace, caller);

    return {
      readSecret: async (name) => {
        const secret = await forAll(editors, (each) =>
          this.secrets.read(each, { namespace, name }),
        );
        onSecret?.(secret);
        return secret;
      },
      readConnection: async (name) => {
        const found = await forAll(editors, (each) => this.readConnection(each, namespace, name));
        for (const secret of found.secrets.values()) onSecret?.(secret);
        return found;
      },
      readRecipe: async (name, version) => {
        const saved = await forAll(editors, (each) =>
          this.recipes.readByName(each, namespace, name),
        );
        const found = await this.recipes.versionOf(saved, version ?? saved.version);
        const { author, createdAt } = found;
        if (author !== null && author !== starter?.name && createdAt.getTime() > approvedAt)
          recipeEditors.push(await this.today({ name: author, groups: [] }));
        return { name, version: found.version, directives: found.directives } satisfies SavedRecipe;
      },
      readSchema: (id, version) =>
        forAll(recipeEditors, (each) => calls(each).readSchema(id, version)),
      findTable: (name) => forAll(recipeEditors, (each) => calls(each).readTable(name)),
      findWorkspace: (id) => forAll(editors, (each) => this.findWorkspace(each, namespace, id)),
      readChunk: (blobId, position) => calls(starter).readChunk(blobId, position),
    };
  }

  /** A lacking privilege becomes a problem of the stage that asked, and not the refusal of a request. */
  private async readForAll<Result>(
    starter: Caller | undefined,
    editors: readonly Caller[],
    read: Read<Result>,
  ): Promise<Result> {
    const readAs = (caller: Caller | undefined, note: string): Promise<Result> =>
      read(caller).catch((error: unknown) => {
        if (!(error instanceof AccessRefusal)) throw error;
        this.refusals.record(error, caller, 'pipeline');
        throw ApiError.badRequest(error.message + note);
      });

    const result = await readAs(starter, '');
    for (const editor of editors) await readAs(editor, EDITOR_NOTE);
    return result;
  }

  private async readConnection(
    caller: Caller | undefined,
    namespace: string,
    name: string,
  ): Promise<SavedConnection> {
    if (!isName(name)) throw ApiError.notFound('No connection can have that name.');
    const { properties, secrets } = await this.connections.resolve(caller, { namespace, name });
    const entries = [...properties];
    return {
      properties: new Map(entries.filter(([, value]) => !secrets.includes(value))),
      secrets: new Map(entries.filter(([, value]) => secrets.includes(value))),
    };
  }

  private async findWorkspace(
    caller: Caller | undefined,
    namespace: string,
    id: string,
  ): Promise<StoredFile> {
    if (!isName(id)) throw ApiError.notFound('No workspace can have that id.');
    await this.authorization.enforce(caller, 'READ', entityOfWorkspace({ namespace, id }));
    const { name, upload } = await this.workspaces.getFilledUncounted({ namespace, id });
    return { name, upload };
  }
}
