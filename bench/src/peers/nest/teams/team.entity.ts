import { Column, DeleteDateColumn, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'teams', name: 'teams' })
export class Team {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @DeleteDateColumn({ type: 'timestamptz', name: 'deleted_at' }) deletedAt!: Date | null;
}
