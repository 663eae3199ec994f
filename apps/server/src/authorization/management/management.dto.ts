import { ApiProperty, getSchemaPath } from '@nestjs/swagger';
import { IsArray, IsIn } from 'class-validator';

import { ChoiceField, Field, NameField, SectionField } from '../../http/fields';
import { type Action, ACTIONS, ENTITY_TYPES, type EntityType } from '../authorizable';
import { type Principal, PRINCIPAL_TYPES, type Privilege } from '../authorizer';
import { levelsOf } from '../read-entity';

export const MANAGEMENT = 'v3/security/authorization';

const ACTIONS_RULE = `must be a list of ${ACTIONS.join(', ')}`;

function RoleField(): PropertyDecorator {
  return NameField({ description: "The role's name.", example: 'ops' });
}

export class RolePath {
  @RoleField()
  readonly role!: string;
}

export class PrincipalPath {
  @ChoiceField({ description: 'In any case.', example: 'user' }, ['user', 'group', 'role'])
  readonly type!: string;

  @NameField({ description: "The principal's name.", example: 'ana' })
  readonly name!: string;
}

export class MembershipPath extends PrincipalPath {
  @RoleField()
  readonly role!: string;
}

export function principalOf({ type, name }: PrincipalPath): Principal {
  return { type: type.toUpperCase() as Principal['type'], name };
}

class PrincipalDto {
  @NameField({ description: 'It need not exist yet, unless it is a role.', example: 'ana' })
  readonly name!: string;

  @Field(
    { description: 'In any case.', example: 'USER', fromText: (text) => text.toUpperCase() },
    { type: String, enum: [...PRINCIPAL_TYPES] },
    IsIn(PRINCIPAL_TYPES, { message: `must be one of ${PRINCIPAL_TYPES.join(', ')}` }),
  )
  readonly type!: Principal['type'];
}

export class AuthorizableDto {
  @ApiProperty({ enum: ENTITY_TYPES, example: 'NAMESPACE' })
  entityType!: EntityType;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'string' },
    example: { NAMESPACE: 'default' },
    description: 'From the namespace down. `*` and `?` are wildcards, unless `\\` comes first.',
  })
  entityParts!: Record<string, string>;
}

export class PrivilegeChangeDto {
  @Field(
    {
      description: 'The entity, in parts or as text.',
      optional: true,
      example: 'namespace:default',
    },
    { oneOf: [{ $ref: getSchemaPath(AuthorizableDto) }, { type: 'string' }] },
  )
  readonly authorizable?: unknown;

  @Field(
    {
      description: "In place of `authorizable`: an id as CDAP's early releases sent it.",
      optional: true,
    },
    { oneOf: [{ type: 'object', additionalProperties: true }, { type: 'string' }] },
  )
  readonly entity?: unknown;

  @SectionField(
    {
      description: 'A grant needs one. A revocation without one is from everyone.',
      optional: true,
    },
    PrincipalDto,
  )
  readonly principal?: PrincipalDto | null;

  @Field(
    {
      description: 'A grant needs these or `permissions`. A revocation without either takes all.',
      optional: true,
      example: ['READ'],
    },
    { type: 'array', items: { type: 'string', enum: [...ACTIONS] } },
    IsArray({ message: ACTIONS_RULE }),
    IsIn(ACTIONS, { each: true, message: ACTIONS_RULE }),
  )
  readonly actions?: Action[] | null;

  @Field(
    {
      description: "CDAP's later form of `actions`, as in `{type: 'STANDARD', name: 'GET'}`.",
      optional: true,
    },
    { type: 'array', items: { type: 'object', additionalProperties: { type: 'string' } } },
    IsArray({ message: 'must be a list' }),
  )
  readonly permissions?: unknown[] | null;
}

export class PrivilegeDto {
  @ApiProperty()
  authorizable!: AuthorizableDto;

  @ApiProperty({ enum: ACTIONS, example: 'READ' })
  action!: Action;
}

export function privilegeDtoOf({ entity, action }: Privilege, instanceName: string): PrivilegeDto {
  const parts = entity.type === 'INSTANCE' ? [instanceName] : entity.parts;
  const entityParts = Object.fromEntries(
    levelsOf(entity.type).map((level, index) => [level, parts[index]]),
  );
  return { authorizable: { entityType: entity.type, entityParts }, action };
}

export class RoleDto {
  @ApiProperty({ example: 'ops' })
  name!: string;
}
