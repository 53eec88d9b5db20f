export * from './join-request.ts';
export * from './membership.ts';
export * from './secrecy.ts';
export * from './system-teams.ts';
export * from './team.ts';
