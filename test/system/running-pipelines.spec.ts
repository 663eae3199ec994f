import { blocksOf, shell } from '../support/manual';
import { useTemporaryFolder } from '../support/temporary-folder';
import { useServer } from '../support/test-server';

const folder = useTemporaryFolder();
const server = useServer();

test('the requests in docs/running-pipelines.md do what it says', async () => {
  const blocks = blocksOf('docs/running-pipelines.md', 'sh');
  const script = blocks
    .join('echo @@\n')
    .replaceAll('http://127.0.0.1:11015', server.url)
    .replaceAll('/tmp/', `${folder.root}/`);
  expect((await shell(script)).stdout.split('@@')).toEqual([
    expect.stringMatching(/"status":"COMPLETED".*name,age\nAna,31\n$/),
    expect.stringContaining('"name":"copy"'),
    expect.stringContaining('[main:out] - Records: 1 in, 1 out'),
    expect.stringContaining('"fields":{"name":"Ana","age":"31"}'),
    expect.stringContaining('"id":"dataPipelineSchedule"'),
  ]);
});
