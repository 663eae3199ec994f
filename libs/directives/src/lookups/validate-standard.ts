import {
  type Accepted,
  arg,
  defineDirective,
  type Otherwise,
  reject,
  withValue,
} from '@drover/engine';
import { describeValue, JsonObject } from '@drover/values';

import { FhirValidator } from './support/fhir-validator';

const OTHERWISE: Otherwise = { missing: 'skip', null: 'skip', other: 'fail' };
const JSON_OBJECT: Accepted<JsonObject> = {
  description: 'a JSON object, such as parse-as-json gives at depth 0',
  accepts: (value) => value instanceof JsonObject,
};

/** The schema is large, so it is read once, when the first resource arrives. */
let validator: FhirValidator | undefined;

export const validateStandard = defineDirective({
  name: 'validate-standard',
  summary: 'Rejects rows whose JSON object does not follow a standard.',
  details: [
    'The one standard is `hl7-fhir-r4`, checked by the JSON Schema that HL7 publishes, which comes with Drover. A violation rejects the row with code 1, and the message says where it is.',
  ],
  args: {
    column: arg.column('A JSON object.'),
    standard: arg.choice('The standard.', 'identifier', ['hl7-fhir-r4']),
  },
  examples: [
    {
      title: 'keeps a valid resource and rejects the others',
      recipe: ['parse-as-json :body 0', 'validate-standard :body hl7-fhir-r4'],
      input: [
        { body: '{"resourceType": "Patient", "birthDate": "1990-04-09"}' },
        { body: '{"resourceType": "Patient", "birthDate": "9 April"}' },
        { body: '{"name": "Ana"}' },
      ],
      output: [{ body: '{"resourceType":"Patient","birthDate":"1990-04-09"}' }],
      rejected: [1, 1],
    },
    {
      title: 'takes only parsed JSON',
      recipe: 'validate-standard :body hl7-fhir-r4',
      input: [{ body: '{}' }],
      error: 'wrong-type',
    },
  ],
  lineage: ({ column }, columns) => columns.read([column]),
  compile({ column, standard }) {
    return withValue(column, JSON_OBJECT, OTHERWISE, (resource) => {
      const violation = (validator ??= new FhirValidator()).violationIn(resource);
      if (violation === undefined) return undefined;
      const holding = `Column '${column.name}' holds ${describeValue(resource)}`;
      return reject(1, `${holding}, which does not follow ${standard}. ${violation}`);
    });
  },
});
