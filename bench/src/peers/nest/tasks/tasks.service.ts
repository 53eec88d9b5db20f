import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { DataSource, Repository } from 'typeorm';
import { v7 as newId } from 'uuid';
import { AuditEntry } from '../audit/audit-entry.entity.ts';
import type { Page } from '../page.dto.ts';
import { Task } from './task.entity.ts';
import { CreateTaskDto, type NamedTask, named, TaskQuery } from './tasks.dto.ts';

@Injectable()
export class TasksService {
  constructor(
    @InjectRepository(Task) private readonly tasks: Repository<Task>,
    private readonly dataSource: DataSource,
  ) {}

  /** Not `findAndCount`, which would page by a DISTINCT over the joins and count over them too. */
  async list({ state, limit, offset }: TaskQuery): Promise<Page<NamedTask>> {
    const where = state ? { state } : {};
    const [found, total] = await Promise.all([
      this.tasks
        .createQueryBuilder('task')
        .leftJoin('task.assignee', 'assignee')
        .leftJoin('task.team', 'team')
        .addSelect(['assignee.id', 'assignee.name', 'team.id', 'team.name'])
        .where(where)
        .orderBy({ 'task.createdAt': 'DESC', 'task.id': 'DESC' })
        .limit(limit)
        .offset(offset)
        .getMany(),
      this.tasks.countBy(where),
    ]);
    return { total, rows: found.map(named) };
  }

  async create(creatorId: string, { title }: CreateTaskDto): Promise<NamedTask> {
    const task: Task = {
      id: newId(),
      title,
      description: null,
      assigneeId: null,
      teamId: null,
      dueOn: null,
      state: 'open',
      creatorId,
      createdAt: new Date(),
      completedAt: null,
      version: 1,
    };
    // Not `save`, which would first look for a row with this id.
    await this.dataSource.transaction(async (manager) => {
      await manager.insert(Task, task);
      await manager.insert(AuditEntry, {
        at: task.createdAt,
        actorId: creatorId,
        action: 'task.created',
        subjectType: 'task',
        subjectId: task.id,
        facts: {},
      });
    });
    return named(task);
  }
}
