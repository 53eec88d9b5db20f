export * from './endings.ts';
export * from './policy.ts';
export * from './service.ts';
