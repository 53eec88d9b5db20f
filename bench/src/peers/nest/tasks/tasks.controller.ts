import { Body, Controller, Get, Post, Query, Req, UseGuards } from '@nestjs/common';
import { AdminGuard, type SignedInRequest } from '../auth/admin.guard.ts';
import type { Page } from '../page.dto.ts';
import { CreateTaskDto, type NamedTask, TaskQuery } from './tasks.dto.ts';
import { TasksService } from './tasks.service.ts';

@Controller('api/v1/tasks')
@UseGuards(AdminGuard)
export class TasksController {
  constructor(private readonly tasks: TasksService) {}

  @Get()
  list(@Query() query: TaskQuery): Promise<Page<NamedTask>> {
    return this.tasks.list(query);
  }

  @Post()
  create(@Req() request: SignedInRequest, @Body() body: CreateTaskDto): Promise<NamedTask> {
    return this.tasks.create(request.user.id, body);
  }
}
