import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { Person } from '../people/person.entity.ts';
import { Team } from '../teams/team.entity.ts';

@Entity({ schema: 'tasks', name: 'tasks' })
export class Task {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') title!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('uuid', { name: 'assignee_id', nullable: true }) assigneeId!: string | null;
  @Column('uuid', { name: 'team_id', nullable: true }) teamId!: string | null;
  @Column('date', { name: 'due_on', nullable: true }) dueOn!: string | null;
  @Column('text') state!: string;
  @Column('uuid', { name: 'creator_id', nullable: true }) creatorId!: string | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'completed_at', nullable: true }) completedAt!: Date | null;
  @Column('integer') version!: number;

  @ManyToOne(() => Person)
  @JoinColumn({ name: 'assignee_id' })
  assignee?: Person | null;

  @ManyToOne(() => Team)
  @JoinColumn({ name: 'team_id' })
  team?: Team | null;
}
