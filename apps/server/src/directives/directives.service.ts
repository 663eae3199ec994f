import { droverVersion } from '@drover/runner';
import { type DirectiveRules, meaningsOfOldName } from '@drover/runner/restricted-catalog';
import { Injectable } from '@nestjs/common';

import { entityOfArtifact, userArtifactOf } from '../artifacts/artifact.entity';
import { StoredArtifacts } from '../artifacts/stored-artifacts.service';
import type { Caller } from '../authentication/caller';
import { AuthorizationService } from '../authorization/authorization.service';
import { ApiError } from '../http/api-error';
import { SYSTEM_NAMESPACE } from '../namespaces/namespace.entity';
import { NamespacesService } from '../namespaces/namespaces.service';
import type { ArtifactDto } from '../platform/artifacts';
import { Settings } from '../settings/settings';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import type { DirectiveListing } from '../workers/tasks/list-directives';
import type { PluginArtifactDto, PluginDirectiveDto } from './directive.dto';
import { DirectiveConfigService } from './directive-config.service';

const ALIAS = /^[A-Za-z_][\w-]{0,254}$/;

@Injectable()
export class DirectivesService {
  constructor(
    private readonly config: DirectiveConfigService,
    private readonly namespaces: NamespacesService,
    private readonly workers: RecipeWorkers,
    private readonly settings: Settings,
    private readonly stored: StoredArtifacts,
    private readonly authorization: AuthorizationService,
  ) {}

  /** A worker is asked, since what it has loaded is what a recipe can use. */
  async list(namespace: string): Promise<DirectiveListing> {
    await this.namespaces.require(namespace);
    return this.workers.run('listDirectives', {}, { namespace });
  }

  async plugins(namespace: string): Promise<PluginDirectiveDto[]> {
    const { directives } = await this.list(namespace);
    const stored = await this.stored.list(namespace);
    return directives
      .filter(({ scope }) => scope === 'USER')
      .map(({ directive: name, description }) => {
        const holder = stored.find((artifact) => artifact.directives.includes(name));
        const artifact = holder ? userArtifactOf(holder) : pluginsArtifact();
        return { name, description, type: 'directive', class: name, artifact };
      });
  }

  async artifacts(caller: Caller | undefined, namespace: string): Promise<PluginArtifactDto[]> {
    const plugins = await this.plugins(namespace);
    const folder = pluginsArtifact();
    const hasFolder = plugins.some(({ artifact }) => artifact.name === folder.name);
    const stored = (await this.stored.list(namespace)).filter((each) => each.directives.length > 0);
    const readable = await this.authorization.filter(caller, stored, entityOfArtifact);
    return [
      ...(hasFolder ? [{ ...folder, properties: {} }] : []),
      ...readable.map((each) => ({
        ...userArtifactOf(each),
        properties: Object.fromEntries(each.properties),
      })),
    ];
  }

  /** Has every server load its plugins folder again, and says what this one found. */
  async reload(namespace: string): Promise<string> {
    await this.namespaces.require(namespace);
    if (!this.settings.pluginsFolder) return 'DROVER_PLUGINS is not set, so nothing was reloaded.';

    await this.config.askForReload();
    const { directives, refusals } = await this.list(namespace);
    const count = directives.filter(({ scope }) => scope === 'USER').length;
    return [`Reloaded the plugins. Directives found: ${count}.`, ...refusals].join(' ');
  }

  /** Returns the names that mean nothing yet. They are kept, as a plugin may bring them. */
  async configure(rules: DirectiveRules): Promise<string[]> {
    const { directives } = await this.list(SYSTEM_NAMESPACE);
    const names = new Set(directives.map(({ directive }) => directive));
    const isTaken = (name: string): boolean =>
      names.has(name) || meaningsOfOldName(name).length > 0;

    const problems = rules.aliases.flatMap(([alias]) => {
      const field = `aliases.${alias}`;
      if (isTaken(alias)) return [{ field, message: 'must not have the name of a directive' }];
      const message =
        'must have a name of ASCII letters, digits, _ and - that starts with a letter';
      return ALIAS.test(alias) ? [] : [{ field, message }];
    });
    if (problems.length > 0) throw ApiError.badFields(problems);

    await this.config.setRules(rules);
    const aliases = new Map(rules.aliases);
    const unknown = [
      ...rules.exclusions.filter((name) => !isTaken(name) && !aliases.has(name)),
      ...[...aliases.values()].filter((name) => !names.has(name)),
    ];
    return [...new Set(unknown)];
  }
}

/** CDAP's clients expect plugins to come in an artifact, so the folder is shown as one. */
function pluginsArtifact(): ArtifactDto {
  return { name: 'drover-plugins', version: droverVersion(), scope: 'USER' };
}
