import type { Node } from 'oxc-parser';
import { ancestorsOf, nameOf } from '../code/syntax.ts';
import { defineRule, type Violation } from '../rule.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import { definitionOf } from '../workspace/exports.ts';
import { belongsToDomain, placeOf } from '../workspace/place.ts';
import type { Workspace } from '../workspace/workspace.ts';

const queryNames = /^(sql|where|statement|condition|clause|criteria|predicate|orderBy|builder)/i;
const queryTypes = /^(SQL|Sql|Where|Criteria|Specification|QueryBuilder)/;

/** The port that a node is part of: anything in `ports.ts`, or a repository that is declared elsewhere. */
function portOf(file: CodeFile, node: Node): string | undefined {
  const name = ancestorsOf(node).find(
    (each) => each.type === 'TSInterfaceDeclaration' || each.type === 'TSTypeAliasDeclaration',
  )?.id.name;
  return file.name === 'ports.ts' || /(Repository|Ports?)$/.test(name ?? '') ? name : undefined;
}

/** What is wrong with an argument, or with a property of one. */
function faultOf(holder: Node, file: CodeFile, workspace: Workspace, ofRepository: boolean): string | undefined {
  const name = nameOf('key' in holder ? holder.key : holder) ?? '';
  const written =
    'typeAnnotation' in holder ? (holder.typeAnnotation as { typeAnnotation: Node } | null)?.typeAnnotation : undefined;
  const typeName = written?.type === 'TSTypeReference' ? written.typeName : undefined;
  const alias = typeName && definitionOf(workspace, file, typeName)?.node;
  const type = alias?.type === 'TSTypeAliasDeclaration' ? alias.typeAnnotation : written;
  const callback = type?.type === 'TSFunctionType' ? type : holder.type === 'TSMethodSignature' ? holder : undefined;
  if (callback && (ofRepository || callback.returnType?.typeAnnotation.type === 'TSBooleanKeyword'))
    return 'a predicate';
  const isText = /^(query|filter)$/.test(name) && type?.type === 'TSStringKeyword';
  if (queryNames.test(name) || isText || (typeName && queryTypes.test(nameOf(typeName) ?? ''))) return 'a query';
  const members =
    type?.type === 'TSTypeLiteral' ? type.members : alias?.type === 'TSInterfaceDeclaration' ? alias.body.body : [];
  // One level down is enough to find `{ where: … }`, and cannot run in a circle.
  return 'key' in holder
    ? undefined
    : members.map((member) => faultOf(member, file, workspace, ofRepository)).find(Boolean);
}

function* foreignTypes(file: CodeFile, workspace: Workspace): Generator<Violation> {
  const isForeign = (path: string | undefined): boolean => {
    const place = placeOf(path ?? '');
    return place !== undefined && belongsToDomain(place) && place.owner !== file.owner;
  };
  if (file.name === 'ports.ts')
    return yield* file.imports
      .filter(({ target }) => isForeign(target))
      .map((each) => file.at(each, `a port names a type of ${each.specifier}`));
  for (const node of file.all('TSTypeReference').filter((each) => portOf(file, each))) {
    if (isForeign(definitionOf(workspace, file, node.typeName)?.file.path))
      yield file.at(node, `a port names another domain's ${nameOf(node.typeName)}`);
  }
}

export const narrowPorts = defineRule({
  name: 'narrow-ports',
  why: "A port that takes a predicate or a query moves the SQL into the service, and one that names another domain's type ties their storage together.",
  instead: 'Name the question (`ofPerson(id)`), and take ids, values or the list query of the contract.',
  subjects: ({ code }) => code.filter(({ layer, role }) => layer === 'application' && role === 'domain'),
  *check(file, workspace) {
    yield* foreignTypes(file, workspace);
    for (const signature of [...file.all('TSMethodSignature'), ...file.all('TSFunctionType')]) {
      const port = portOf(file, signature);
      for (const parameter of port ? signature.params : []) {
        const fault = faultOf(parameter, file, workspace, port?.endsWith('Repository') ?? false);
        if (fault) yield file.at(parameter, `${port} takes ${fault}`);
      }
    }
  },
});
