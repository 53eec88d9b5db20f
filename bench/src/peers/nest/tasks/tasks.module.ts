import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditEntry } from '../audit/audit-entry.entity.ts';
import { AuthModule } from '../auth/auth.module.ts';
import { Task } from './task.entity.ts';
import { TasksController } from './tasks.controller.ts';
import { TasksService } from './tasks.service.ts';

@Module({
  imports: [AuthModule, TypeOrmModule.forFeature([Task, AuditEntry])],
  controllers: [TasksController],
  providers: [TasksService],
})
export class TasksModule {}
