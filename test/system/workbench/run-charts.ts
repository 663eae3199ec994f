import { exportOf, fileSink, fileSource, wrangler } from '../../support/pipelines';
import { TestPipeline } from '../../support/server-pipelines';
import type { TestServer } from '../../support/test-server';
import { eventually, type Workbench } from './workbench';

const RECIPE = ['set-type :body int', 'send-to-error exp:{ body < 0 }'];

export function runChartTests(workbench: () => Workbench, server: TestServer): void {
  const pipeline = new TestPipeline(server, 'charted');
  const chart = (title: string) => workbench().page.getByRole('figure', { name: title });
  const readout = (title: string) => () => chart(title).locator('figcaption strong').textContent();
  const barsOf = (title: string) => async () => {
    const labels = await chart(title)
      .getByRole('button')
      .evaluateAll((bars) => bars.map((bar) => bar.ariaLabel));
    return labels.map((label) => label?.split(': ')[1]);
  };

  function runOn(name: string, text: string, onError = 'send-to-error-port') {
    server.data.write(`files/charted-${name}.txt`, text);
    return pipeline.run({ name, onError });
  }

  it('shows rows, rejects and duration for each finished run, and opens a run from its bar', async () => {
    const prep = wrangler(
      'prep',
      RECIPE,
      { body: 'int' },
      { field: 'body', 'on-error': '${onError}' },
    );
    const sink = fileSink('out', { path: 'charted/${name}' });
    await pipeline.deploy(exportOf([fileSource('in', 'charted-${name}.txt'), prep, sink]));
    await runOn('first', '1\n-2\n'.repeat(1000));
    await runOn('second', `${'1\n'.repeat(499)}x\n`, 'fail-pipeline');

    await workbench().visit('#/default/pipelines/charted');
    await eventually(barsOf('Rows read'), ['2,000', '500, did not complete']);
    await runOn('third', '1\n2\n3\n-4\n'.repeat(250));
    await eventually(barsOf('Rows rejected'), ['1,000', '0, did not complete', '250']);
    expect(await barsOf('Duration')()).toEqual(Array(3).fill(expect.stringMatching(/^[\d.]+ m?s/)));
    const heights = await chart('Rows read')
      .locator('button span')
      .evaluateAll((bars) => bars.map((bar) => bar.style.height));
    expect(heights).toEqual(['100%', '25%', '50%']);

    await eventually(readout('Rows read'), '1,000');
    await chart('Rows read').getByRole('button', { pressed: true }).press('Home');
    await workbench().page.keyboard.press('Enter');
    await eventually(readout('Rows read'), '2,000');
    expect(await workbench().accessibilityFaults()).toEqual([]);
  });
}
