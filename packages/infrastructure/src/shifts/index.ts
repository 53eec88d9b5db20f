import type { ShiftsPorts } from '@guildhall/application/shifts';
import type { Adapters } from '../kernel/index.ts';
import { digest, generateSecret } from '../kernel/secrets.ts';
import { eventRepository, feedRepository, rotaRepository, shiftRepository } from './repository.ts';
import { signUpRepository } from './sign-up-repository.ts';

export function shiftsPorts({ database }: Adapters): ShiftsPorts {
  return {
    shiftEvents: eventRepository(database),
    rotas: rotaRepository(database),
    shifts: shiftRepository(database),
    signUps: signUpRepository(database),
    feeds: feedRepository(database),
    secrets: { generate: generateSecret, digest },
  };
}
