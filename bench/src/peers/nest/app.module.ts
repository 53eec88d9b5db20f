import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { settings } from '../settings.ts';
import { ReadyController } from './ready.controller.ts';
import { TasksModule } from './tasks/tasks.module.ts';
import { TeamsModule } from './teams/teams.module.ts';

@Module({
  imports: [
    TypeOrmModule.forRoot({
      type: 'postgres',
      url: settings.databaseUrl,
      poolSize: settings.poolSize,
      autoLoadEntities: true,
      installExtensions: false,
      // As on the other two servers' connections.
      extra: { options: '-c jit=off' },
    }),
    TeamsModule,
    TasksModule,
  ],
  controllers: [ReadyController],
})
export class AppModule {}
