export * from './actor.ts';
export * from './address.ts';
export * from './entity.ts';
export * from './errors.ts';
export * from './mailbox.ts';
export * from './money.ts';
export * from './phrase.ts';
export * from './time.ts';
