import type { Replacement } from './replacement';
import type { RegexNode } from './syntax';

type Replace = (text: string) => string;

/** On longer text, V8's own search has time to make up for its slow start. */
const LONGEST_TEXT = 64;

/**
 * Speeds up the commonest cleaning script: every character of one class, or every run of them,
 * replaced by fixed text, as in `s/[^0-9]//g` or `s/\s+/ /g`. Other cases go to `general`.
 */
export function classReplacer(
  root: RegexNode,
  replacement: Replacement,
  general: Replace,
): Replace {
  const node = root.type === 'sequence' && root.items.length === 1 ? root.items[0] : root;
  const takesRuns = node.type === 'repeat' && node.min === 1 && node.max === Infinity && !node.lazy;
  const character = takesRuns ? node.body : node;
  if (character.type !== 'character' || replacement.some((part) => typeof part !== 'string')) {
    return general;
  }

  const member = new RegExp(character.source, 'u');
  const isMember = Uint8Array.from({ length: 0x80 }, (_, code) =>
    Number(member.test(String.fromCharCode(code))),
  );
  const substitute = replacement.join('');
  return (text) => {
    if (text.length > LONGEST_TEXT) return general(text);

    let result = '';
    let copied = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) return general(text);
      if (isMember[code] === 0) continue;
      if (index > copied) result += text.slice(copied, index) + substitute;
      else if (index === 0 || !takesRuns) result += substitute;
      copied = index + 1;
    }
    return copied === 0 ? text : result + text.slice(copied);
  };
}
