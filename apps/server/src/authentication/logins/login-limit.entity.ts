import { Column, Entity, PrimaryColumn } from 'typeorm';

/** How much of an allowance of failed logins is spent. Without a row, none is. */
@Entity('login_allowances')
export class LoginAllowance {
  @PrimaryColumn('text')
  key!: string;

  /** When it is whole again. Each attempt moves this on by one step. */
  @Column('timestamptz', { name: 'expires_at' })
  expiresAt!: Date;
}

/** A name that has lately logged in from an address. */
@Entity('known_logins')
export class KnownLogin {
  @PrimaryColumn('text')
  key!: string;

  @Column('timestamptz', { name: 'expires_at' })
  expiresAt!: Date;
}
