import { ExpectedError } from '@guildhall/domain/kernel';

/** A policy said no. */
export class Forbidden extends ExpectedError {
  constructor(code: string = 'error.forbidden') {
    super(code);
  }
}

export class TooManyAttempts extends ExpectedError {
  readonly retryAfterSeconds: number;

  constructor(retryAfterSeconds: number) {
    super('error.tooManyAttempts', { minutes: Math.ceil(retryAfterSeconds / 60) });
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** Storage cannot be reached. Nothing was changed, unless the code is `error.outcomeUnknown`. */
export class Unavailable extends ExpectedError {
  constructor(code: 'error.unavailable' | 'error.outcomeUnknown', cause: string) {
    super(code, {}, `The database is unavailable (${cause})`);
  }
}
