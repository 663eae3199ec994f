type Lifetime = 'localStorage' | 'sessionStorage';

/** A browser may refuse storage, or have no room. The page then works, and only forgets. */
export function recall(lifetime: Lifetime, key: string): unknown {
  try {
    return JSON.parse(window[lifetime].getItem(`drover.${key}`) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(lifetime: Lifetime, key: string, value: unknown): void {
  try {
    // First, so that an old value does not outlive a new one that finds no room.
    window[lifetime].removeItem(`drover.${key}`);
    if (value !== undefined) window[lifetime].setItem(`drover.${key}`, JSON.stringify(value));
  } catch {
    return;
  }
}
