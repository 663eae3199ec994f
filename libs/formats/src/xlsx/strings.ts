import type { PackageParts, PartReader } from './package-parts';

/** How a workbook spells a character that XML cannot hold, such as `_x000D_`. */
const ESCAPE = /_x([0-9A-Fa-f]{4})_/g;

/** Gathers a cell's value, or the runs of a rich string without their phonetic guides. */
export class TextCollector implements PartReader {
  private collected = '';
  private isInText = false;
  private isInGuide = false;

  open(element: string): void {
    if (element === 'rPh') this.isInGuide = true;
    this.isInText = !this.isInGuide && (element === 't' || element === 'v');
  }

  text(text: string): void {
    if (this.isInText) this.collected += text;
  }

  close(element: string): void {
    if (element === 'rPh') this.isInGuide = false;
    this.isInText = false;
  }

  take(): string {
    const text = this.collected;
    this.collected = '';
    if (!text.includes('_x')) return text;
    return text.replace(ESCAPE, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}

export async function readSharedStrings(parts: PackageParts, part: string): Promise<string[]> {
  const strings: string[] = [];
  const collector = new TextCollector();
  await parts.read(part, {
    open: (element) => collector.open(element),
    text: (text) => collector.text(text),
    close(element) {
      collector.close(element);
      if (element === 'si') strings.push(collector.take());
    },
  });
  return strings;
}
