import { Chunk, RawForm, Reshape, Row } from '@drover/engine';
import fc from 'fast-check';

import { FixedText, JsonBuilder } from './json-builder';

const awkwardText = fc.string({ unit: fc.constantFrom(...'ab !#[]"\\\n\x00\x1f\x7f¢ܠ€😀') });

test('an unread cell is copied exactly when it needs no escape', () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const row = new Row();
      row.chunk = new Chunk(Buffer.from(`"${text}"`));
      row.stageRaw(0, RawForm.text, 1, row.chunk.bytes.length - 1);
      row.reshape(Reshape.appending(['cell']));
      const builder = new JsonBuilder();

      const isPlain = JSON.stringify(text) === `"${text}"`;
      expect(builder.tryAddRawText(row, 0)).toBe(isPlain);
      expect(Buffer.from(builder.take()).toString()).toBe(isPlain ? `"${text}"` : '');
    }),
    { numRuns: 1000 },
  );
});

test('fixed texts follow each other without their padding', () => {
  fc.assert(
    fc.property(fc.array(awkwardText), (texts) => {
      const builder = new JsonBuilder();
      for (const text of texts) builder.addFixed(new FixedText(text));
      expect(Buffer.from(builder.take()).toString()).toBe(texts.join(''));
    }),
  );
});
