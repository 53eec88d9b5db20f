import { Controller, Get } from '@nestjs/common';

@Controller('readyz')
export class ReadyController {
  @Get()
  ready(): { status: string } {
    return { status: 'ready' };
  }
}
