export * from './endings.ts';
export * from './policy.ts';
export * from './ports.ts';
export * from './service.ts';
