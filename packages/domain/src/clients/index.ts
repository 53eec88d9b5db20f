export * from './client.ts';
export * from './hierarchy.ts';
