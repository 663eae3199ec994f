import { exportOf, fileSink, fileSource, wrangler } from '../support/pipelines';
import { NS, TestPipeline } from '../support/server-pipelines';
import { useServer, V1, V2 } from '../support/test-server';

const server = useServer();

const PEOPLE = 'name,age\nAna,31\nBo,-4\n"Cy, Jr",40\n';
const CLEAN = ["parse-as-csv :body ',' true", 'drop :body', 'set-type :age int'];
const SOURCE = fileSource('in', 'people.csv');

describe('a recipe', () => {
  const make = (request: object) => server.post(`${V2}/pipelines`, request);
  const recipeNamed = async (name: string) => (await server.get(`${V2}/recipes/name/${name}`)).body;

  it("becomes a pipeline from nothing but its workspace, and gives the workspace's cells", async () => {
    await server.upload('upload', PEOPLE.replace('Bo', 'B\xf6'));
    const counting = ['increment-variable n 1 true', 'set-column :n n', 'send-to-error age < 0'];
    await server.execute('upload', [...CLEAN, ...counting]);
    expect((await make({ name: 'made', workspace: 'upload' })).status).toBe(200);
    expect((await make({ name: 'made', workspace: 'upload' })).status).toBe(409);

    const pipeline = new TestPipeline(server, 'made');
    const { runid, recipes } = await pipeline.run();
    expect(recipes).toEqual([{ stage: 'recipe', name: 'made', version: 1 }]);
    const exported = await server.get(`${V2}/workspaces/upload/export`);
    expect(await pipeline.output(runid)).toBe(exported.text);
    expect(JSON.parse(await pipeline.output(runid, 1))).toMatchObject({ body: 'B\xf6,-4' });
  });

  it('reads an upload of bytes, and one of Parquet, as their workspaces do', async () => {
    const table = await server.get(`${V2}/workspaces/upload/export?format=parquet`);
    const bytes = { 'content-type': 'application/octet-stream' };
    for (const [id, file, directives] of [
      ['bytes', PEOPLE, CLEAN],
      ['table', table.bytes, ['set-column :next age + 1']],
    ] as const) {
      await server.upload(id, file, bytes);
      await server.execute(id, directives);
      await make({ name: id, workspace: id });
      const pipeline = new TestPipeline(server, id);
      const exported = await server.get(`${V2}/workspaces/${id}/export`);
      expect(await pipeline.output((await pipeline.run()).runid)).toBe(exported.text);
    }
  });

  it('lists its pipelines, and keeps its name while they use it', async () => {
    expect((await make({ name: 'second', recipe: { name: 'made', version: 1 } })).status).toBe(200);
    const { recipeId, pipelines, directives } = await recipeNamed('made');
    const route = `${V2}/recipes/id/${recipeId.recipeId}`;
    expect(pipelines).toEqual(['made', 'second']);
    const renamed = await server.put(route, { recipeName: 'other', description: '', directives });
    for (const { status, body } of [renamed, await server.delete(route)])
      expect([status, body.message]).toEqual([409, expect.stringContaining("'made', 'second'")]);

    await server.delete(`${NS}/apps/made`);
    await new TestPipeline(server, 'second').deploy(exportOf([SOURCE, fileSink('out')]));
    expect((await server.delete(route)).status).toBe(200);
  });

  it('is either deleted or deployed when both are asked at once', async () => {
    const prep = wrangler('prep', [], { body: 'string' }, { recipe: 'raced' });
    for (let round = 0; round < 5; round++) {
      await server.put(`${V2}/recipes/name/raced/text`, 'trim :body');
      const { recipeId } = (await recipeNamed('raced')).recipeId;
      const answers = await Promise.all([
        server.put(`${NS}/apps/raced`, exportOf([SOURCE, prep, fileSink('out')])),
        server.get(`${V1}/workspaces`).then(() => server.delete(`${V2}/recipes/id/${recipeId}`)),
      ]);
      expect(['200,409', '400,200']).toContain(answers.map(({ status }) => status).join());
      await server.delete(`${NS}/apps/raced`);
    }
  });

  it('is not left behind by a pipeline that is refused', async () => {
    const { status } = await make({ name: 'refused', workspace: 'upload', sink: { name: 'None' } });
    expect([status, (await recipeNamed('refused')).status]).toEqual([400, 404]);
  });
});
