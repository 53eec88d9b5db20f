export * from './audience.ts';
export * from './entry.ts';
export * from './field.ts';
