import { ancestorsOf } from '../code/syntax.ts';
import { isRewriting } from '../database/rewriting.ts';
import { repositoriesIn } from '../database/table-uses.ts';
import { defineRule } from '../rule.ts';
import { membersOf } from '../workspace/members.ts';
import { isRepository } from '../workspace/place.ts';

export const appendOnlyPorts = defineRule({
  name: 'append-only-ports',
  why: 'A service should have no way even to ask for history to be rewritten.',
  instead: "Pick only inserts and reads for the port, and give the repository's function that port as its return type.",
  subjects: (workspace) =>
    workspace.code
      .filter(isRepository)
      .flatMap((file) => repositoriesIn(workspace, file).map((each) => ({ ...each, file })))
      .filter(({ table }) => table.appendOnly),
  *check({ file, call, table }, workspace) {
    const factory = ancestorsOf(call).find((node) => 'params' in node);
    const port = factory && 'returnType' in factory ? factory.returnType : undefined;
    const members = membersOf(workspace, file, port ?? undefined);
    if (members.length === 0)
      yield file.at(call, `the repository of ${table.name} names no port that the gate can read`);
    for (const member of members.filter(({ name }) => isRewriting(name))) {
      yield member.file.at(member.node, `the port of ${table.schema}.${table.name} has ${member.name}`);
    }
  },
});
