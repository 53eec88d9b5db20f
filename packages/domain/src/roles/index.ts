export * from './assignment.ts';
export * from './custody.ts';
export * from './proposal.ts';
