export * from './join-request.ts';
export * from './membership.ts';
export * from './team.ts';
