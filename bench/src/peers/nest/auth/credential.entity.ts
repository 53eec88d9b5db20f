import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { Person } from '../people/person.entity.ts';

@Entity({ schema: 'identity', name: 'credentials' })
export class Credential {
  @PrimaryColumn('uuid') id!: string;
  @Column('text', { name: 'secret_hash', select: false }) secretHash!: string;
  @Column('timestamptz', { name: 'expires_at', nullable: true }) expiresAt!: Date | null;

  @ManyToOne(() => Person)
  @JoinColumn({ name: 'person_id' })
  person!: Person;
}
