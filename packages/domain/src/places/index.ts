export * from './addresses.ts';
export * from './code.ts';
export * from './place.ts';
