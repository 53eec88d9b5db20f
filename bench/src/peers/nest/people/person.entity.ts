import { Column, DeleteDateColumn, Entity, OneToMany, PrimaryColumn, type Relation } from 'typeorm';
import { RoleAssignment } from './role-assignment.entity.ts';

@Entity({ schema: 'people', name: 'people' })
export class Person {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('text') status!: string;
  @DeleteDateColumn({ type: 'timestamptz', name: 'deleted_at' }) deletedAt!: Date | null;

  @OneToMany(
    () => RoleAssignment,
    (assignment) => assignment.person,
  )
  roles!: Relation<RoleAssignment>[];
}
