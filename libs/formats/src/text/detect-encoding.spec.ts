import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';

import fc from 'fast-check';
import { decode, encode } from 'iconv-lite';

import { detectEncoding, guessCodePage } from './detect-encoding';

const UTF8 = { charset: 'UTF-8', bomLength: 0, isGuess: false };

describe('detectEncoding', () => {
  it.each([
    ['UTF-8', 3],
    ['UTF-16LE', 2],
    ['UTF-16BE', 2],
    ['UTF-32LE', 4],
    ['UTF-32BE', 4],
  ])('finds %s with and without a byte-order mark', (charset, bomLength) => {
    for (const text of [
      'a,b',
      'navn\tby\r\nSøren\tÅrhus\r\n',
      '名前,住所\n山田一郎,東京都\n',
      'имя\nЖанна\n',
    ]) {
      const marked = encode(text, charset, { addBOM: true });
      expect(detectEncoding(marked, true)).toEqual({ charset, bomLength, isGuess: false });
      expect(detectEncoding(encode(text, charset), true)).toMatchObject({ charset, bomLength: 0 });
    }
  });

  it('takes UTF-8 that is cut anywhere', () => {
    const texts = fc.array(fc.constantFrom(...'a,\né€名😀')).map((parts) => parts.join(''));
    fc.assert(
      fc.property(texts, fc.nat(30), (text, length) => {
        expect(detectEncoding(Buffer.from(text).subarray(0, length), false)).toEqual(UTF8);
      }),
    );
  });

  it('does not excuse a last byte of a whole file', () => {
    const found = detectEncoding(encode('name\ncafé', 'windows-1252'), true);
    expect(found).toEqual({ charset: 'windows-1252', bomLength: 0, isGuess: true });
  });

  it('takes UTF-8 with a damaged byte for UTF-8', () => {
    const sample = Buffer.concat([Buffer.from('Zoë,Orléans\nJos'), Buffer.of(0xe9, 0x0a)]);
    expect(detectEncoding(sample, true)).toEqual(UTF8);
  });

  it.each([
    '',
    'a,b\n1,\0\n',
    'a\0,b\0\n1,2\n3,4\n',
    'a\x01b\x01c\n\x1b[0m\x1a',
    'id,name\n1,Ana\0\0\0\0\0\n2,Joanna\n',
  ])('takes %j for text', (text) => {
    expect(detectEncoding(Buffer.from(text), true)).toEqual(UTF8);
  });

  it('refuses what is not text', () => {
    const noise = createHash('shake256', { outputLength: 4000 }).digest();
    const smallNumbers = Buffer.from(Uint32Array.from({ length: 200 }, (_, at) => at % 9).buffer);
    const samples = [
      noise,
      smallNumbers,
      gzipSync('a,b'),
      Buffer.alloc(64),
      Buffer.from('%PDF-1.4\n'),
    ];
    expect(samples.map((each) => detectEncoding(each, true))).toEqual(samples.map(() => 'binary'));
  });
});

describe('guessCodePage', () => {
  it.each([
    ['windows-1252', 'Amélie,Besançon\nHélène,Nîmes'],
    ['windows-1252', 'Søren,Müller,José,Ñandú,São João,Zoë,Åsa,Þór,Niccolò'],
    ['windows-1252', 'tea,£5\ncake,€4'],
    ['windows-1252', '21°C,5 µg,3 m²,½'],
    ['windows-1252', 'it’s “fine” – really…,wait—no'],
    ['windows-1252', 'MÜLLER,KÖLN,GROßE STRAßE'],
    ['windows-1252', 'Acme®,Brand™,©2031,Nº 5,1ª'],
    ['windows-1252', 'é'],
    ['windows-1250', 'Łukasz,Łódź\nMałgorzata,Gdańsk'],
    ['windows-1250', 'Jiří,Plzeň\nTomáš,České Budějovice'],
    ['windows-1250', 'Győző,Pécs\nErzsébet,Hódmezővásárhely'],
    ['windows-1251', 'Иван,Москва\nОльга,Казань'],
    ['windows-1251', 'ИВАН,МОСКВА\nОЛЬГА,КАЗАНЬ'],
    ['KOI8-R', 'Иван,Москва\nОльга,Казань'],
    ['windows-1253', 'Νίκος,Αθήνα\nΕλένη,Πάτρα'],
    ['windows-1254', 'Ayşe,İstanbul\nÇağrı,Diyarbakır'],
    ['Shift_JIS', '山田,東京\nさくら,大阪'],
    ['GBK', '张伟,北京\n王芳,上海'],
    ['Big5', '陳志明,台北\n林美玲,高雄'],
    ['EUC-KR', '김민수,서울\n이영희,부산'],
    ['macintosh', 'Amélie,Besançon\nHélène,Nîmes'],
    ['macintosh', 'Jürgen,Köln\nBärbel,München'],
    ['cp850', 'Jürgen,Köln\nBärbel,München'],
    ['cp850', 'Amélie,Besançon\nHélène,Nîmes'],
  ])('finds %s for %j', (charset, rows) => {
    expect(guessCodePage(encode(`name,city\n${rows}\n`, charset))).toBe(charset);
  });

  it('allows for a character cut by the end of the sample', () => {
    expect(guessCodePage(encode('さくら,東京,大阪', 'Shift_JIS').subarray(0, -1))).toBe(
      'Shift_JIS',
    );
  });

  it('never chooses a code page in which the sample does not decode', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        const sample = Buffer.from([...bytes, 0x0a]);
        expect(decode(sample, guessCodePage(sample))).not.toContain('\ufffd');
      }),
    );
  });
});
