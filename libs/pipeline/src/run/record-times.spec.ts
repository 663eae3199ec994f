import { addTimes, noTimes, recordTimesOf, Stopwatch, type TimeSums } from './record-times';

let clock = 0;
beforeEach(() => jest.spyOn(performance, 'now').mockImplementation(() => clock));
afterEach(() => jest.restoreAllMocks());

function spend(micros: number): void {
  clock += micros / 1000;
}

function timesOf(micros: readonly number[]): TimeSums {
  const times = noTimes();
  const stopwatch = new Stopwatch({ times });
  for (const each of micros)
    if (--stopwatch.countdown === 0) stopwatch.time(spend, each, undefined);
  return times;
}

describe('the times of records', () => {
  it('add up over threads', () => {
    const total = timesOf([2, 4, 4, 9]);
    addTimes(total, timesOf([4, 5, 7, 5]));
    addTimes(total, noTimes());
    expect(recordTimesOf(total)).toEqual({
      least: 2000,
      most: 9000,
      mean: 5000,
      deviation: 2000,
      latest: 5000,
    });
  });

  it('come from a sample, in which the slow first records weigh no more than their share', () => {
    const micros = Array.from({ length: 102_000 }, (_, index) => (index < 1000 ? 103 : 1));
    expect(recordTimesOf(timesOf(micros)).mean).toBe(2000);
    expect(performance.now).toHaveBeenCalledTimes(2 * 2000);
  });

  it('include the wait for a promise', async () => {
    const times = noTimes();
    const later = (micros: number) => Promise.resolve(micros).then(spend);
    await new Stopwatch({ times }).time(later, 30, undefined);
    expect(times.latest).toBe(30_000);
  });
});
