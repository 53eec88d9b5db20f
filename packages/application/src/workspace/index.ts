export * from './checks.ts';
export * from './endings.ts';
export * from './guard-policy.ts';
export * from './merge.ts';
export * from './policy.ts';
export * from './ports.ts';
export * from './service.ts';
