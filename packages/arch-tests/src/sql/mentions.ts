import type { FuncCall, Node, ObjectType, RangeVar } from 'libpg-query';
import { partsOf, splitName, stringIn } from './parser.ts';
import { type Mention, mention } from './reference.ts';

const takesRelationName = new Set([
  'announce_changes',
  'currval',
  'nextval',
  'pg_get_serial_sequence',
  'setval',
  'table_to_xml',
  'to_regclass',
]);
const runsText = new Set(['dblink', 'dblink_exec', 'query_to_xml', 'schema_to_xml', 'database_to_xml', 'ts_stat']);
const partsOfTables = new Set<ObjectType | undefined>(['OBJECT_COLUMN', 'OBJECT_TRIGGER', 'OBJECT_TABCONSTRAINT']);

/** What one node names or rewrites, apart from the relations and types that appear as nodes of their own. */
export function mentionsOf(node: Node): Mention[] {
  if ('UpdateStmt' in node) return rewritten(node.UpdateStmt.relation);
  if ('DeleteStmt' in node) return rewritten(node.DeleteStmt.relation);
  if ('TruncateStmt' in node) {
    return (node.TruncateStmt.relations ?? []).flatMap((each) => ('RangeVar' in each ? rewritten(each.RangeVar) : []));
  }
  if ('InsertStmt' in node) {
    const { relation, onConflictClause } = node.InsertStmt;
    return target(relation, onConflictClause?.action === 'ONCONFLICT_UPDATE');
  }
  if ('MergeStmt' in node) {
    const { relation, mergeWhenClauses = [] } = node.MergeStmt;
    const commands = mergeWhenClauses.map((each) => 'MergeWhenClause' in each && each.MergeWhenClause.commandType);
    return target(relation, commands.includes('CMD_UPDATE') || commands.includes('CMD_DELETE'));
  }
  if ('FuncCall' in node) return called(node.FuncCall);
  if ('CallStmt' in node) return called(node.CallStmt.funccall ?? {});
  if ('TypeCast' in node) {
    return partsOf(node.TypeCast.typeName?.names).at(-1) === 'regclass' ? namedByText(node.TypeCast.arg) : [];
  }
  if ('VariableSetStmt' in node) {
    return node.VariableSetStmt.name === 'search_path' ? [mention('opaque', ['SET search_path'])] : [];
  }
  return definitionsOf(node);
}

function definitionsOf(node: Node): Mention[] {
  if ('CreateTrigStmt' in node) return [mention('shared', partsOf(node.CreateTrigStmt.funcname))];
  if ('CreateFunctionStmt' in node) return [mention('owned', partsOf(node.CreateFunctionStmt.funcname))];
  if ('CreateEnumStmt' in node) return [mention('owned', partsOf(node.CreateEnumStmt.typeName))];
  if ('AlterEnumStmt' in node) return [mention('owned', partsOf(node.AlterEnumStmt.typeName))];
  if ('CreateDomainStmt' in node) return [mention('owned', partsOf(node.CreateDomainStmt.domainname))];
  if ('AlterFunctionStmt' in node) return [mention('owned', partsOf(node.AlterFunctionStmt.func?.objname))];
  if ('ObjectWithArgs' in node) return [mention('owned', partsOf(node.ObjectWithArgs.objname))];
  if ('CreateSchemaStmt' in node) return wholeSchema(node.CreateSchemaStmt.schemaname);
  if ('AlterObjectSchemaStmt' in node) return wholeSchema(node.AlterObjectSchemaStmt.newschema);
  if ('RenameStmt' in node && node.RenameStmt.renameType === 'OBJECT_SCHEMA') {
    return [node.RenameStmt.subname, node.RenameStmt.newname].flatMap(wholeSchema);
  }
  if ('DropStmt' in node)
    return (node.DropStmt.objects ?? []).flatMap((each) => dropped(each, node.DropStmt.removeType));
  return [];
}

const target = (relation: RangeVar | undefined, rewrites: boolean): Mention[] => [
  mention('owned', [relation?.schemaname, relation?.relname], rewrites),
];
const rewritten = (relation: RangeVar | undefined): Mention[] => target(relation, true);
const wholeSchema = (schema: string | undefined): Mention[] => [mention('owned', [schema, '*'])];

function called({ funcname, args = [] }: FuncCall): Mention[] {
  const routine = mention('shared', partsOf(funcname));
  if (runsText.has(routine.name)) return [mention('opaque', [routine.name])];
  return takesRelationName.has(routine.name) ? [routine, ...namedByText(args[0])] : [routine];
}

function namedByText(node: Node | undefined): Mention[] {
  const text = stringIn(node);
  return text === undefined ? [] : [mention('owned', splitName(text))];
}

function dropped(object: Node, type: ObjectType | undefined): Mention[] {
  if (type === 'OBJECT_SCHEMA') return partsOf([object]).flatMap(wholeSchema);
  if ('TypeName' in object) return [mention('owned', partsOf(object.TypeName.names))];
  if (!('List' in object)) return [];
  const parts = partsOf(object.List.items);
  return [mention('owned', partsOfTables.has(type) ? parts.slice(0, -1) : parts)];
}
