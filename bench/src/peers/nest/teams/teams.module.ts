import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '../auth/auth.module.ts';
import { Membership } from './membership.entity.ts';
import { Team } from './team.entity.ts';
import { TeamsController } from './teams.controller.ts';
import { TeamsService } from './teams.service.ts';

@Module({
  imports: [AuthModule, TypeOrmModule.forFeature([Team, Membership])],
  controllers: [TeamsController],
  providers: [TeamsService],
})
export class TeamsModule {}
