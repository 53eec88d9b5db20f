export * from './account.ts';
export * from './credential.ts';
export * from './link.ts';
