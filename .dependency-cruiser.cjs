// The rules that an import graph can express. `pnpm arch` runs them with those in packages/arch-tests/src/rules.
const { applicationLibraries, databaseLibraries, httpLibraries } = require('./packages/arch-tests/src/layers.ts');

const source = '^packages/(?:domain|application|infrastructure|web)/src/';
const kernel = `${source}kernel/`;
const contracts = '^packages/application/src/contracts/';
const main = '^packages/web/src/main/';
const released = '^packages/application/src/released/';
const client = '^packages/web/src/client/';
const policyOrIndex = '^packages/application/src/[^/]+/(?:index|policy|[^/]+-policy)\\.ts$';
const anyLibrary = '(?:^|/)node_modules/';

/** Matches a library whether or not it resolves from the importing package. */
const libraries = (names) => `(?:^|node_modules/)(?:${names.join('|').replaceAll('*', '[^/]+')})(?:/|$)`;

/** One rule, with each of the edges that break it. */
const rule = (name, { why, instead }, ...edges) =>
  edges.map((edge) => ({ name, severity: 'error', comment: `${why}\n${instead}`, ...edge }));

module.exports = {
  forbidden: [
    rule(
      'layer-direction',
      {
        why: 'An inner layer that knows an outer one cannot be used or tested without it.',
        instead: 'Declare a port in the inner layer, implement it in the outer one, and join them in `web/src/main`.',
      },
      {
        from: { path: '^packages/domain/src/' },
        to: { path: '^(?:packages|@guildhall)/(?:application|infrastructure|web)(?:/|$)' },
      },
      {
        from: { path: '^packages/application/src/' },
        to: { path: '^(?:packages|@guildhall)/(?:infrastructure|web)(?:/|$)' },
      },
      { from: { path: '^packages/infrastructure/src/' }, to: { path: '^(?:packages|@guildhall)/web(?:/|$)' } },
    ),
    rule(
      'domain-isolation',
      {
        why: "A domain that imports another's insides, even a type, changes whenever the other does.",
        instead: "Call the other domain's contract from a service or a page, and hold only its ids.",
      },
      {
        from: { path: `${source}([^/]+)/`, pathNot: [kernel, contracts, main, released] },
        to: { path: source, pathNot: [`${source}$1/`, kernel, contracts, released] },
      },
      // `released` keeps what earlier releases exported. An entry point passes it on, and nothing builds on it.
      {
        from: { path: source, pathNot: [released, '^packages/application/src/[^/]+/index\\.ts$'] },
        to: { path: released },
      },
      {
        from: { path: '^packages/infrastructure/src/([^/]+)/', pathNot: kernel },
        to: { path: contracts, pathNot: `${contracts}$1\\.ts$` },
      },
    ),
    rule(
      'kernel-independence',
      {
        why: 'Every domain imports the kernels, so whatever they import is shared by all.',
        instead: 'Have the domain pass in what the kernel needs, or move the code into the domain.',
      },
      { from: { path: kernel }, to: { path: source, pathNot: kernel } },
    ),
    rule(
      'contract-independence',
      {
        why: 'A contract is the door to its domain, and whatever it imports comes through with it.',
        instead: "Import only the kernels and this domain's folder in the domain layer.",
      },
      {
        from: { path: `${contracts}([^/.]+)` },
        to: { path: source, pathNot: [kernel, '^packages/domain/src/$1/'] },
      },
    ),
    rule(
      'file-cycles',
      {
        why: 'Files in a cycle can only be understood together, and may load in an order that breaks them.',
        instead: 'Move what they share into a file of its own.',
      },
      { from: { path: source }, to: { circular: true } },
    ),
    rule(
      'domain-without-libraries',
      {
        why: 'Entities and their rules should outlive every library, and run anywhere.',
        instead: 'Use the library in an outer layer and pass the result in.',
      },
      { from: { path: '^packages/domain/src/' }, to: { pathNot: '^packages/[^/]+/src/' } },
    ),
    rule(
      'application-without-io',
      {
        why: 'A use case that does its own I/O cannot be retried, rolled back or tested alone.',
        instead: 'Declare a port and implement it in infrastructure.',
      },
      {
        from: { path: '^packages/application/src/' },
        to: { pathNot: ['^packages/[^/]+/src/', libraries(applicationLibraries)] },
      },
    ),
    rule(
      'web-without-infrastructure',
      {
        why: 'A page that reaches a repository or a store skips validation, the transaction and the audit trail.',
        instead: 'Call a service through its contract. Only `web/src/main` builds infrastructure.',
      },
      { from: { path: '^packages/web/src/', pathNot: main }, to: { path: '^packages/infrastructure/' } },
      { from: { path: '^packages/web/src/' }, to: { path: libraries(databaseLibraries) } },
    ),
    rule(
      'client-without-server',
      {
        why: 'Whatever the client imports ends up in the bundle of every program that calls the API.',
        instead: 'Import only from `web/src/client`. `pnpm surface` writes the types of the contracts there.',
      },
      { from: { path: client }, to: { pathNot: client } },
    ),
    rule(
      'infrastructure-without-http',
      {
        why: 'Requests and replies belong to web, so that jobs and the command line can use the same adapters.',
        instead: 'Put the route in web. Call outside systems with `fetch`, behind a port.',
      },
      { from: { path: '^packages/infrastructure/src/' }, to: { path: libraries(httpLibraries) } },
      { from: { path: '^packages/infrastructure/src/' }, to: { path: '^(?:node:)?http[s2]?$' } },
    ),
    rule(
      'service-without-policy',
      {
        why: 'Authorization happens before the service, so that jobs and other services can call it.',
        instead: 'Ask the policy in the route, and give the service only the id of the actor.',
      },
      {
        from: { path: '^packages/application/src/', pathNot: policyOrIndex },
        to: { path: policyOrIndex, pathNot: [kernel, contracts] },
      },
    ),
    rule(
      'source-imports-source',
      {
        why: 'Tests, tooling and compiled output are outside the layers, so they would be a way round every rule.',
        instead: 'Move the code into the `src` folder of the layer that it belongs to.',
      },
      {
        from: { path: source },
        to: {
          pathNot: [source, anyLibrary, '^packages/web/package\\.json$'],
          dependencyTypesNot: ['core'],
          couldNotResolve: false,
        },
      },
    ),
    rule(
      'declared-libraries',
      {
        why: 'A root or development dependency resolves here, and is missing once the package is installed alone.',
        instead: "Add it to the `dependencies` of this package, if the package's layer may have it.",
      },
      {
        from: { path: source },
        to: { path: anyLibrary, dependencyTypesNot: ['npm', 'npm-optional', 'npm-peer'] },
      },
    ),
    rule(
      'resolved-imports',
      {
        why: 'No rule can judge an import whose target is unknown.',
        instead: 'Correct the path, or declare and install the package.',
      },
      { from: { path: source }, to: { couldNotResolve: true } },
    ),
  ].flat(),

  options: {
    // Excluding libraries instead would hide the imports of them, and disarm every ban.
    doNotFollow: { path: [anyLibrary, '^packages/[^/]+/dist/'] },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['guildhall-source', 'import', 'require', 'node', 'default', 'types'],
      mainFields: ['main', 'types'],
    },
  },
};
