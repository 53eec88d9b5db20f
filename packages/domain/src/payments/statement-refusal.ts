import { InvalidInput, type MessageParams } from '../kernel/index.ts';

export const refuseFile = (code: string, params?: MessageParams): InvalidInput =>
  new InvalidInput([{ field: 'file', code, params }]);
