import type { Caller } from '../../authentication/caller';
import type { Action, Authorizable } from '../authorizable';
import type { AuthorizationSettings } from '../authorization-settings';
import type { Authorizer } from '../authorizer';
import { resourceNameOf } from '../entity-text';

const RESOURCES_PER_QUESTION = 500;

/** Asks an outside service, which alone keeps the policy. Whatever goes wrong throws, and so denies. */
export class PolicyServiceAuthorizer implements Authorizer {
  constructor(
    private readonly url: string,
    private readonly settings: AuthorizationSettings,
  ) {}

  async enforce(entity: Authorizable, caller: Caller, action: Action): Promise<boolean> {
    return (await this.enforceEach([entity], caller, action))[0];
  }

  async enforceEach(
    entities: readonly Authorizable[],
    caller: Caller,
    action: Action,
  ): Promise<boolean[]> {
    const resources = entities.map((entity) => resourceNameOf(entity, this.settings.instanceName));
    const answers: boolean[] = [];
    while (resources.length > 0)
      answers.push(
        ...(await this.ask(resources.splice(0, RESOURCES_PER_QUESTION), caller, action)),
      );
    return answers;
  }

  private async ask(resources: string[], caller: Caller, action: Action): Promise<boolean[]> {
    const { policyToken, policyTimeoutMillis } = this.settings;
    const response = await fetch(this.url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(policyToken && { authorization: `Bearer ${policyToken}` }),
      },
      body: JSON.stringify({ user: caller.name, groups: caller.groups, action, resources }),
      redirect: 'error',
      signal: AbortSignal.timeout(policyTimeoutMillis),
    });
    const text = await response.text();
    if (response.status !== 200) throw new Error(`The policy service answered ${response.status}.`);

    const allowed = (JSON.parse(text) as { allowed?: unknown } | null)?.allowed;
    if (!isBooleanList(allowed) || allowed.length !== resources.length)
      throw new Error("The policy service's 'allowed' is not one boolean for each resource.");
    return allowed;
  }
}

function isBooleanList(value: unknown): value is boolean[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'boolean');
}
