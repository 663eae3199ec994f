import { type Chunk, Reshape } from '@drover/engine';

/** Past this many members, all layouts are forgotten, so that endless new keys use no memory. */
const MOST_MEMBERS = 4096;

/** A member of an object, together with all those before it: a node in a tree of layouts. */
export class Member {
  /** The member that followed this one last time, which is nearly always the one that follows now. */
  likelyNext: Member | undefined = undefined;
  otherNext: Map<string, Member> | undefined = undefined;
  private appending: Reshape | null | undefined = undefined;

  constructor(
    readonly previous: Member | undefined,
    /** The name of the object that has it. */
    readonly prefix: string,
    /** With one character for each byte. */
    readonly key: string,
    readonly name: string,
    /** Whether it is an object whose own members become the columns. */
    readonly isUnpacked: boolean,
  ) {}

  /** Names the cells of an object that ends here. Null if a name repeats: the general reader's case. */
  get columns(): Reshape | null {
    if (this.appending === undefined) this.appending = planColumns(this);
    return this.appending;
  }
}

function planColumns(last: Member): Reshape | null {
  const members: Member[] = [];
  for (let member = last; member.previous; member = member.previous) members.push(member);
  if (new Set(members.map(({ name }) => name)).size < members.length) return null;
  const columns = members.filter(({ isUnpacked }) => !isUnpacked).reverse();
  return Reshape.appending(columns.map(({ name }) => name));
}

/** The sequences of keys that objects have had, so that a known key is compared and never decoded. */
export class MemberLayouts {
  private root = new Member(undefined, '', '', '', true);
  private size = 0;

  /** Where each object starts. */
  first(): Member {
    // A layout that is in use is worth keeping however wide it is, so only branches count.
    if (this.size > MOST_MEMBERS) {
      this.root = new Member(undefined, '', '', '', true);
      this.size = 0;
    }
    return this.root;
  }

  /** The member after `previous` whose key is at that place in the chunk. */
  next(
    previous: Member,
    prefix: string,
    chunk: Chunk,
    start: number,
    end: number,
    isUnpacked: boolean,
  ): Member {
    const likely = previous.likelyNext;
    const fits = likely?.prefix === prefix && likely.isUnpacked === isUnpacked;
    if (fits && isSameKey(likely.key, chunk.bytes, start, end)) return likely;

    const key = chunk.charactersOf(start, end);
    if (likely) (previous.otherNext ??= new Map()).set(idOf(likely), likely);
    const wanted = { prefix, key, isUnpacked };
    const known = previous.otherNext?.get(idOf(wanted));
    if (!known && (likely || this.size > 0)) this.size++;
    const name = known?.name ?? `${prefix}_${chunk.decode(start, end)}`;
    return (previous.likelyNext = known ?? new Member(previous, prefix, key, name, isUnpacked));
  }
}

/** A key that this reader takes has no backslash, so that can part it from the rest. */
function idOf({ prefix, key, isUnpacked }: Pick<Member, 'prefix' | 'key' | 'isUnpacked'>): string {
  return `${prefix}\\${key}${isUnpacked ? '\\' : ''}`;
}

function isSameKey(key: string, bytes: Buffer, start: number, end: number): boolean {
  if (key.length !== end - start) return false;
  for (let index = 0; index < key.length; index++) {
    if (key.charCodeAt(index) !== bytes[start + index]) return false;
  }
  return true;
}
