export * from './application.ts';
export * from './term.ts';
