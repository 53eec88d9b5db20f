import { IsIn, IsOptional, IsString, Length } from 'class-validator';
import { PageQuery } from '../page.dto.ts';
import { Task } from './task.entity.ts';

export class TaskQuery extends PageQuery {
  @IsOptional() @IsIn(['open', 'completed']) state?: string;
}

export class CreateTaskDto {
  @IsString() @Length(1, 256) title!: string;
}

export interface NamedTask extends Omit<Task, 'assignee' | 'team'> {
  readonly assigneeName: string | null;
  readonly teamName: string | null;
}

export function named({ assignee, team, ...task }: Task): NamedTask {
  return { ...task, assigneeName: assignee?.name ?? null, teamName: team?.name ?? null };
}
