const FIRST =
  'Ada Bruno Chloé Dmitri Elif Farid Grace Hiro Inés Jon Kofi Lena Mateo Nora Omar Priya'.split(
    ' ',
  );
const LAST =
  "Abara Berg Castro Dubois Evans Fischer Gupta Huang Ito Jones Kowal Lund Müller O'Neil".split(
    ' ',
  );
const CITIES = 'Fresno,CA Austin,TX Albany,NY Tacoma,WA Dayton,OH Tampa,FL Provo,UT Salem,OR'.split(
  ' ',
);
const WORDS = (
  'leave at the front desk call before delivery fragile gift wrap second floor side door ' +
  'after noon ring twice replacement for earlier order'
).split(' ');

export type Order = Record<string, string | number>;

/** Seeded, synthetic orders: 18 columns, and about 300 bytes as a line of CSV. */
export class Orders {
  private state = 1;

  next(id: number): Order {
    const [first, last] = [this.pick(FIRST), this.pick(LAST)];
    const [city, state] = this.pick(CITIES).split(',');
    const note = Array.from({ length: 14 + this.below(22) }, () => this.pick(WORDS)).join(' ');
    return {
      id,
      ordered: `${pad(1 + this.below(12))}/${pad(1 + this.below(28))}/${2015 + this.below(10)}`,
      first: this.below(10) ? first : ` ${first} `,
      last,
      company: this.below(4) ? `${this.pick(LAST)} ${this.pick(['Ltd', 'Group', 'and Sons'])}` : '',
      email: `user${this.digits(6)}@${this.pick(['example.com', 'example.org', 'example.net'])}`,
      street: this.street(),
      city,
      state,
      zip: this.digits(5),
      coupon: this.below(3) ? '' : `SAVE${this.digits(2)}`,
      phone: `(${this.digits(3)}) 555-${this.digits(4)}`,
      quantity: 1 + this.below(20),
      price: `${1 + this.below(500)}.${this.pick(['00', '25', '50', '75'])}`,
      sku: `${this.pick(['AB', 'CD', 'EF'])}-${this.digits(4)}-${this.pick(['S', 'M', 'L'])}`,
      note: this.below(50) ? note : `${note} "urgent"`,
      status: this.pick(['new', 'paid', 'shipped', 'returned']),
      account: this.digits(6),
    };
  }

  private street(): string {
    const street = `${1 + this.below(9000)} ${this.pick(LAST)} Street`;
    return this.below(5) ? street : `${street}, Apt ${1 + this.below(90)}`;
  }

  private below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  private pick(items: readonly string[]): string {
    return items[this.below(items.length)];
  }

  private digits(count: number): string {
    return Array.from({ length: count }, () => this.below(10)).join('');
  }
}

function pad(number: number): string {
  return String(number).padStart(2, '0');
}
