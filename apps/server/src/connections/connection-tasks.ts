import { connectorNamed } from '@drover/runner/connections/all-connectors';
import type {
  BrowseRequest,
  Listing,
  Properties,
  Reach,
  SampleRequest,
  Source,
  SourceSample,
} from '@drover/runner/connections/connector';
import {
  describeSample,
  type SampleContent,
} from '@drover/runner/connections/samples/describe-sample';

import { type Refusal, refusalOf } from './connection-refusal';

export interface SourceInput {
  readonly connector: string;
  /** With the secrets. */
  readonly properties: Properties;
  readonly reach: Reach;
}

export interface SampleInput extends SourceInput {
  readonly request: SampleRequest;
  /** Whether the rows are wanted as JSON too. */
  readonly showsRows: boolean;
}

export type Attempt<Value> = { readonly value: Value } | { readonly refusal: Refusal };

export type DescribedSample = SourceSample & SampleContent;

async function attempt<Value>(
  { connector, properties }: SourceInput,
  work: (source: Source) => Promise<Value>,
): Promise<Attempt<Value>> {
  try {
    return { value: await work(connectorNamed(connector).configure(properties)) };
  } catch (error) {
    return { refusal: refusalOf(error) };
  }
}

function testConnection(input: SourceInput): Promise<Attempt<void>> {
  return attempt(input, (source) => source.test(input.reach));
}

function browseConnection(
  input: SourceInput & { readonly request: BrowseRequest },
): Promise<Attempt<Listing>> {
  return attempt(input, (source) => source.browse(input.request, input.reach));
}

function sampleConnection(input: SampleInput): Promise<Attempt<DescribedSample>> {
  return attempt(input, async (source) => {
    const sample = await source.sample(input.request, input.reach);
    const content = await describeSample(sample, input.showsRows ? input.request.limit : 0);
    return { ...sample, ...content };
  });
}

export const CONNECTION_TASKS = { testConnection, browseConnection, sampleConnection };
