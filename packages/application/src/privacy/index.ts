export * from './policy.ts';
export * from './service.ts';
