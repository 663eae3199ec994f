import { arg, Column, defineDirective, type StepContext } from '@drover/engine';
import { ValueError } from '@drover/values';
import { converterTo, targetTypeNamed } from '@drover/values/convert';

import { rename } from '../columns/rename';
import { fieldType, loadDataModels } from './support/data-model';
import { HttpClient } from './support/http-client';

export const dataModelMapColumn = defineDirective({
  name: 'data-model-map-column',
  summary: 'Gives a column the name and the type of a field in a data model.',
  details: [
    'The column is converted as by `set-type` and renamed as by `rename`. The data model is loaded before any row is read, and an unknown data model, revision, model or field refuses the recipe.',
    'The URL is a folder with a `manifest.json` such as `{"standards": {"OMOP_6": {"format": "avsc"}}}`, which here stands for the file `OMOP_6.avsc`. That is an Avro record with the data model’s full name and a `_revision` property. Its fields are the models, each a record.',
    'On a server the host, and that of every redirect, must be in `DROVER_ALLOW_HOSTS`.',
  ],
  args: {
    url: arg.text('The address of the folder of data models.'),
    dataModel: arg.text('The full name of the data model.'),
    revision: arg.integer('Its revision.'),
    model: arg.text('The model within it.'),
    field: arg.text('The field of that model.'),
    column: arg.column('The column to map.'),
  },
  examples: [
    {
      title: 'refuses a host that the operator has not allowed',
      recipe:
        "data-model-map-column 'https://models.example' 'omop.OMOP_6' 1 'person' 'year_of_birth' :born",
      error: 'host-not-allowed',
    },
  ],
  lineage({ column, field }, columns) {
    columns.update(column);
    columns.rename(column, field);
  },
  async compile({ url, dataModel, revision, model, field, column }, context) {
    const { fromArgument, invalid, warn } = context;
    const client = new HttpClient(context.host.allowedHosts);
    const base = fromArgument('url', () => client.allow(url));
    const all = await loadDataModels(client, base).catch((error: unknown) => {
      if (!(error instanceof ValueError)) throw error;
      throw invalid('url', `The data models could not be loaded. ${error.message}`, error.details);
    });

    const found = all.find((each) => each.name === dataModel && each.revision === String(revision));
    if (!found) {
      const hint = `It has ${all.map((each) => `${each.name} ${each.revision}`).join(', ') || 'none'}.`;
      throw invalid('dataModel', `The address has no revision ${revision} of '${dataModel}'.`, {
        hint,
      });
    }
    const record = fromArgument('model', () => fieldType(found.type, model, 'model'));
    const type = fromArgument('field', () =>
      targetTypeNamed(fieldType(record, field, 'field').kind),
    );
    const convert = converterTo(type, { warn });
    const renameColumn = await rename.compile(
      { source: column, target: new Column(field) },
      context as StepContext,
    );

    return (row) => {
      const value = row.get(column);
      if (value !== undefined) row.set(column, convert(value));
      return renameColumn(row);
    };
  },
});
