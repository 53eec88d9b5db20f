export * from './account.ts';
export * from './comparison.ts';
export * from './connection.ts';
export * from './outbox.ts';
export * from './problem.ts';
export * from './resource.ts';
