import { BytesKey } from '../bytes-key';
import { BytesTable } from '../bytes-table';
import { prepareHasher, withHasher } from '../hashers/choice';
import { allocate } from '../memory';
import { bindSteps, Step, Subject } from './subject';

// Room for either kind of table.
const MAP_BYTES = offsetof<BytesTable<u32>>();

@unmanaged
class BindSubject {
  run<Hasher>(subject: Subject, hasStrings: bool): u64 {
    if (hasStrings) bindSteps<BytesKey, Hasher>(subject);
    else bindSteps<u32, Hasher>(subject);
    return 0;
  }
}

/** `hasher` is an index into HASHERS in src/hashers.ts. Its key is 0. Gives 0 if memory ran out. */
export function createTableSubject(hasher: u32, hasStrings: bool): usize {
  const block = allocate(Subject.bytes());
  const map = allocate(MAP_BYTES);
  if (!block || !map) return 0;
  memory.fill(block, 0, Subject.bytes());
  memory.fill(map, 0, MAP_BYTES);
  changetype<BytesTable<u32>>(map).k0 = prepareHasher(hasher, 0);
  const subject = changetype<Subject>(block);
  subject.map = map;
  withHasher(hasher, changetype<BindSubject>(0), subject, hasStrings);
  return subject.run(Step.RESET, 0, 0, 0) < 0 ? 0 : block;
}
