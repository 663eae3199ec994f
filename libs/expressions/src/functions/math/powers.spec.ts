import { exp, log, log10, pow } from './powers';

test('powers of ten are the doubles that their literals give', () => {
  for (let exponent = -250; exponent <= 250; exponent++) {
    const power = Number(`1e${exponent}`);
    expect([pow(10, exponent), log10(power)]).toEqual([power, exponent]);
  }
});

test('results have the last digit that Java gives', () => {
  expect([pow(1.1, 4), pow(1.07, 3), pow(2, 1.5)]).toEqual([
    1.4641000000000004, 1.225043, 2.8284271247461903,
  ]);
  expect([exp(1), exp(49)]).toEqual([Math.E, 1.9073465724950998e21]);
  expect([log(3), log10(53)]).toEqual([1.0986122886681098, 1.724275869600789]);
});

test('signs, zeros and extremes are kept', () => {
  expect([pow(-2, 3), pow(-1, 2001), pow(-8, 0.5), pow(0, -1)]).toEqual([-8, -1, NaN, Infinity]);
  expect([pow(2, -1074), exp(1000), exp(-1000)]).toEqual([5e-324, Infinity, 0]);
  expect([log(1), log(0), log(-1), log10(Infinity)]).toEqual([0, -Infinity, NaN, Infinity]);
});
