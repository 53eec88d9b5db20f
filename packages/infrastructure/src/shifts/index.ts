import { hash, randomBytes } from 'node:crypto';
import type { ShiftsPorts } from '@guildhall/application/shifts';
import type { Adapters } from '../kernel/index.ts';
import { eventRepository, feedRepository, rotaRepository, shiftRepository } from './repository.ts';
import { signUpRepository } from './sign-up-repository.ts';

export function shiftsPorts({ database }: Adapters): ShiftsPorts {
  return {
    shiftEvents: eventRepository(database),
    rotas: rotaRepository(database),
    shifts: shiftRepository(database),
    signUps: signUpRepository(database),
    feeds: feedRepository(database),
    secrets: {
      generate: () => randomBytes(32).toString('base64url'),
      digest: (secret) => hash('sha256', secret, 'base64url'),
    },
  };
}
