export * from './camp.ts';
export * from './season.ts';
