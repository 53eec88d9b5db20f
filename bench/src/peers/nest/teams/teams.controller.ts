import { Controller, Get, Param, ParseUUIDPipe, Query, UseGuards } from '@nestjs/common';
import { AdminGuard } from '../auth/admin.guard.ts';
import { type Page, PageQuery } from '../page.dto.ts';
import { type Member, TeamsService } from './teams.service.ts';

@Controller('api/v1/teams')
@UseGuards(AdminGuard)
export class TeamsController {
  constructor(private readonly teams: TeamsService) {}

  @Get(':id/members')
  members(@Param('id', ParseUUIDPipe) id: string, @Query() query: PageQuery): Promise<Page<Member>> {
    return this.teams.members(id, query);
  }
}
