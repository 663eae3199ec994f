import { randomUUID } from 'node:crypto';

import { Logger } from '@nestjs/common';
import {
  AndFilter,
  type Client,
  type Entry,
  EqualityFilter,
  type Filter,
  OrFilter,
  ResultCodeError,
} from 'ldapts';

import type { Caller } from '../../caller';
import type { Authenticator, LoginRequest } from '../authenticator';
import { foldName } from '../fold-name';
import { LdapConnector } from './ldap-connector';
import type { LdapSettings } from './ldap-settings';

const FILTER_CHARACTER = /[*()\\\p{Cc}]/u;
const LONGEST_CREDENTIAL = 1024;
const USUAL_MEMBER_ATTRIBUTES = ['member', 'uniqueMember', 'memberUid'];
/** Busy and unavailable. Any other result of a bind is about the account, and must not be told. */
const DIRECTORY_FAULTS = new Set([51, 52]);

interface DirectoryUser {
  readonly dn: string;
  /** As the directory spells it, whatever was typed. */
  readonly name: string;
}

/** Finds the user's entry, and then binds as it. */
export class LdapAuthenticator implements Authenticator {
  private readonly logger = new Logger(LdapAuthenticator.name);
  private readonly connector: LdapConnector;

  constructor(private readonly settings: LdapSettings) {
    this.connector = new LdapConnector(settings);
  }

  async authenticate({ credentials }: LoginRequest): Promise<Caller | null> {
    if (!credentials || !isUsableName(credentials.name)) return null;
    if (!isUsablePassword(credentials.password)) return null;

    return this.connector.use(async (client) => {
      const user = await this.findEntry(client, credentials.name);
      // An unknown name gets a bind too, so that it takes the same steps as a wrong password.
      const { userRdnAttribute, userBaseDn } = this.settings;
      const dn = user?.dn ?? `${userRdnAttribute}=${randomUUID()},${userBaseDn}`;
      const isAccepted = await this.tryBind(client, dn, credentials.password);
      return user && isAccepted ? this.withGroups(client, user) : null;
    });
  }

  findUser(name: string): Promise<Caller | null> {
    return this.connector.use(async (client) => {
      const user = await this.findEntry(client, name);
      return user ? this.withGroups(client, user) : null;
    });
  }

  private async findEntry(client: Client, typed: string): Promise<DirectoryUser | undefined> {
    const { userBaseDn, userObjectClass, userRdnAttribute, userIdAttribute } = this.settings;
    const attribute = userIdAttribute ?? userRdnAttribute;
    const filters = [equals('objectClass', userObjectClass), equals(attribute, typed)];
    const entries = await this.search(client, userBaseDn, filters, attribute);
    if (entries.length !== 1) return undefined;

    // A directory may match more loosely than the login limit does, and so give extra guesses.
    const name = valuesOf(entries[0]).find((value) => foldName(value) === foldName(typed));
    return name === undefined ? undefined : { dn: entries[0].dn, name };
  }

  private async tryBind(client: Client, dn: string, password: string): Promise<boolean> {
    try {
      await client.bind(dn, password);
      this.trace(`The bind as ${dn} was accepted.`);
      return true;
    } catch (error) {
      if (!(error instanceof ResultCodeError) || DIRECTORY_FAULTS.has(error.code)) throw error;
      this.trace(`The bind as ${dn} was refused: ${error.name}.`);
      return false;
    }
  }

  private async withGroups(client: Client, { dn, name }: DirectoryUser): Promise<Caller> {
    const { roleBaseDn, roleNameAttribute, roleMemberAttribute, roleObjectClass } = this.settings;
    if (roleBaseDn === undefined) return { name, groups: [] };

    const attributes = roleMemberAttribute ? [roleMemberAttribute] : USUAL_MEMBER_ATTRIBUTES;
    // A POSIX group lists names, and the other kinds list entries.
    const memberships = attributes.map((each) =>
      equals(each, /^memberUid$/i.test(each) ? name : dn),
    );
    const filters: Filter[] = [new OrFilter({ filters: memberships })];
    if (roleObjectClass !== undefined) filters.push(equals('objectClass', roleObjectClass));
    const entries = await this.search(client, roleBaseDn, filters, roleNameAttribute);
    return { name, groups: [...new Set(entries.flatMap(valuesOf))].sort() };
  }

  /** Always as the same account, so that a login and a later look-up find the same groups. */
  private async search(
    client: Client,
    base: string,
    filters: Filter[],
    attribute: string,
  ): Promise<Entry[]> {
    const { bindDn = '', bindPassword = '' } = this.settings;
    const { url } = this.connector;
    try {
      if (bindDn !== '' || client.isBound) await client.bind(bindDn, bindPassword);
      const filter = new AndFilter({ filters });
      const { searchEntries } = await client.search(base, { filter, attributes: [attribute] });
      this.trace(`Entries found under ${base}: ${searchEntries.length}.`);
      return searchEntries;
    } catch (error) {
      if (!(error instanceof ResultCodeError)) throw error;
      const searcher = bindDn === '' ? 'without DROVER_LDAP_BIND_DN' : `as ${bindDn}`;
      throw new Error(`${url} refused a search of ${base} ${searcher}: ${error.name}`, {
        cause: error,
      });
    }
  }

  private trace(message: string): void {
    if (this.settings.debug) this.logger.log(message);
  }
}

function isUsableName(name: string): boolean {
  return name.trim() !== '' && name.length <= LONGEST_CREDENTIAL && !FILTER_CHARACTER.test(name);
}

/** An empty password makes an anonymous bind, which succeeds. Some servers end a text at NUL. */
function isUsablePassword(password: string): boolean {
  return password !== '' && password.length <= LONGEST_CREDENTIAL && !password.includes('\0');
}

/** The value is sent as bytes of its own, and is never parsed as part of a filter. */
function equals(attribute: string, value: string): Filter {
  return new EqualityFilter({ attribute, value });
}

/** Of the one attribute that was asked for, which may come back under another of its names. */
function valuesOf(entry: Entry): string[] {
  const attributes = Object.entries(entry).filter(([attribute]) => attribute !== 'dn');
  return attributes.flatMap(([, values]) => [values].flat().map(String));
}
