import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Person } from '../people/person.entity.ts';
import { RoleAssignment } from '../people/role-assignment.entity.ts';
import { AuthService } from './auth.service.ts';
import { Credential } from './credential.entity.ts';

@Module({
  imports: [TypeOrmModule.forFeature([Credential, Person, RoleAssignment])],
  providers: [AuthService],
  exports: [AuthService],
})
export class AuthModule {}
