import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn, type Relation } from 'typeorm';
import { Person } from './person.entity.ts';

@Entity({ schema: 'roles', name: 'assignments' })
export class RoleAssignment {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') role!: string;
  @Column('timestamptz', { name: 'starts_at' }) startsAt!: Date;
  @Column('timestamptz', { name: 'ends_at', nullable: true }) endsAt!: Date | null;

  @ManyToOne(
    () => Person,
    (person) => person.roles,
  )
  @JoinColumn({ name: 'person_id' })
  person!: Relation<Person>;
}
