// Scrolls 10,000 rows of 100 columns in the built workbench, and prints what a frame costs.
import { withWorkbench } from './with-workbench.mjs';

const FRAMES = 200;
const PIXELS_PER_FRAME = { down: { top: 56 }, across: { left: 40 } };

/** @param {(column: number) => string | number} cellOf */
const lineOf = (cellOf) => Array.from({ length: 100 }, (_, column) => cellOf(column)).join(',');

const lines = [
  lineOf((column) => `column_${column}`),
  ...Array.from({ length: 10_000 }, (_, row) =>
    lineOf((column) => (column % 2 === 0 ? `word${(row * column) % 97}` : (row * column) % 1000)),
  ),
];

/**
 * Runs in the page.
 *
 * @param {Element} cell
 * @param {{ frames: number, pixels: { top?: number, left?: number } }} options
 */
async function scrollAround(cell, { frames, pixels }) {
  const viewport = cell.closest('.ag-grid-viewport');
  if (!viewport) throw new Error('The grid has no viewport.');
  const times = [performance.now()];
  while (times.length <= frames) {
    viewport.scrollBy(pixels);
    await new Promise(globalThis.requestAnimationFrame);
    times.push(performance.now());
  }
  return times.slice(1).map((time, index) => time - times[index]);
}

await withWorkbench(async (page) => {
  const file = { name: 'wide.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) };
  await page.getByLabel('File', { exact: true }).setInputFiles(file);
  const cells = page.locator('[aria-busy=false] .ag-cell');
  await cells.first().waitFor({ timeout: 120_000 });

  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMillis = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };

  for (const [direction, pixels] of Object.entries(PIXELS_PER_FRAME)) {
    const before = await busyMillis();
    const gaps = await cells.first().evaluate(scrollAround, { frames: FRAMES, pixels });
    const work = ((await busyMillis()) - before) / FRAMES;
    const median = gaps.sort((first, second) => first - second)[FRAMES / 2];
    console.log(
      `${direction}: a frame every ${median.toFixed(1)} ms (median), ` +
        `${work.toFixed(1)} ms of work in each, ${await cells.count()} cells drawn`,
    );
  }
});
