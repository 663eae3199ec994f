import { builtInCatalog } from '@drover/directives';
import { listNamespaces } from '@drover/expressions';
import { Injectable } from '@nestjs/common';

import { NamespacesService } from '../namespaces/namespaces.service';
import type { DirectiveExampleDto, FunctionDto, ReferenceDto } from './reference.dto';

@Injectable()
export class ReferenceService {
  private reference?: ReferenceDto;

  constructor(private readonly namespaces: NamespacesService) {}

  async get(namespace: string): Promise<ReferenceDto> {
    await this.namespaces.require(namespace);
    this.reference ??= { examples: directiveExamples(), functions: functions() };
    return this.reference;
  }
}

function directiveExamples(): DirectiveExampleDto[] {
  return [...builtInCatalog.names()].flatMap((directive) =>
    (builtInCatalog.find(directive)?.examples ?? [])
      .filter(({ error, warnings }) => error === undefined && warnings === undefined)
      .map(({ title, recipe }) => ({ directive, title, directives: [recipe].flat() })),
  );
}

function functions(): FunctionDto[] {
  return listNamespaces().flatMap(({ name: prefix, entries }) =>
    entries.map(({ name, summary, signatures, examples }) => ({
      name: prefix === '' ? name : `${prefix}:${name}`,
      description: summary,
      signatures: [...signatures],
      examples: examples.filter((each) => !('fails' in each)).map(({ expression }) => expression),
    })),
  );
}
