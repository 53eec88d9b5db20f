import { type CanActivate, type ExecutionContext, Injectable, UnauthorizedException } from '@nestjs/common';
import type { Request } from 'express';
import { tokenHashOf } from '../../bearer.ts';
import { Person } from '../people/person.entity.ts';
import { AuthService } from './auth.service.ts';

export interface SignedInRequest extends Request {
  user: Person;
}

@Injectable()
export class AdminGuard implements CanActivate {
  constructor(private readonly auth: AuthService) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<SignedInRequest>();
    const tokenHash = tokenHashOf(request.headers.authorization);
    const user = tokenHash && (await this.auth.ownerOf(tokenHash));
    if (!user) throw new UnauthorizedException();
    request.user = user;
    return user.roles.some(({ role }) => role === 'Admin');
  }
}
