const MASK = '***';
/** Messages cut a long value short, and end it in one of these. */
const CUT = /\.\.\.|…/g;
const SHORTEST_PART = 6;

/** Takes secrets out of text. All that leaves a run or a check in words passes through one of these. */
export class Redactor {
  private readonly known = new Set<string>();
  private spellings: string[] = [];

  constructor(secrets: readonly string[] = []) {
    for (const secret of secrets) this.add(secret);
  }

  get secrets(): string[] {
    return [...this.known];
  }

  add(secret: string): void {
    if (secret.trim() === '' || this.known.has(secret)) return;
    this.known.add(secret);
    this.spellings = [...new Set([...this.spellings, ...spellingsOf(secret)])].sort(
      (first, second) => second.length - first.length,
    );
  }

  readonly redact = (text: string): string => {
    if (this.spellings.length === 0) return text;
    let whole = text;
    for (const spelling of this.spellings) whole = whole.replaceAll(spelling, MASK);
    return this.withoutCutSecrets(whole);
  };

  private withoutCutSecrets(text: string): string {
    let result = '';
    let taken = 0;
    for (const { index } of text.matchAll(CUT)) {
      const before = text.slice(taken, index);
      const length = Math.max(...this.spellings.map((each) => overlap(before, each)));
      result += length >= SHORTEST_PART ? before.slice(0, -length) + MASK : before;
      taken = index;
    }
    return result + text.slice(taken);
  }
}

/** As it is, and as messages quote it, a URL holds it, or a host's name or a list is made of it. */
function spellingsOf(secret: string): string[] {
  const parts = secret.split(/[\r\n,;]+/).filter((part) => part.trim().length >= SHORTEST_PART);
  return [secret, secret.trim(), ...parts.map((part) => part.trim())].flatMap((text) => [
    text,
    text.toLowerCase(),
    text.toUpperCase(),
    JSON.stringify(text).slice(1, -1),
    encodeURIComponent(text.toWellFormed()),
  ]);
}

/** The length of the longest start of `secret` with which `text` ends. */
function overlap(text: string, secret: string): number {
  for (let length = Math.min(text.length, secret.length); length > 0; length--) {
    if (text.endsWith(secret.slice(0, length))) return length;
  }
  return 0;
}
