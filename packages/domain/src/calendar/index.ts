export * from './answer.ts';
export * from './entry.ts';
export * from './occurrence.ts';
