export * from './change.ts';
export * from './sales.ts';
export * from './structure.ts';
export * from './year.ts';
