import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { Person } from '../people/person.entity.ts';

@Entity({ schema: 'teams', name: 'memberships' })
export class Membership {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid', { name: 'team_id' }) teamId!: string;
  @Column('text') role!: string;
  @Column('timestamptz', { name: 'joined_at' }) joinedAt!: Date;

  @ManyToOne(() => Person)
  @JoinColumn({ name: 'person_id' })
  person!: Person;
}
