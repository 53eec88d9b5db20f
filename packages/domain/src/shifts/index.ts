export * from './coverage.ts';
export * from './event.ts';
export * from './feed.ts';
export * from './rota.ts';
export * from './shift.ts';
export * from './sign-up.ts';
