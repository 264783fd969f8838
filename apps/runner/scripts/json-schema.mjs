import { toJSONSchema } from 'zod';
import { storedResultSchema } from '../dist/model/stored-result.js';

/** The content of result.schema.json. Draft 7 is the one that every validator and editor reads. */
export function jsonSchema() {
  return {
    title: 'twinbench result, format 1',
    description:
      'Times are in nanoseconds. What was not measured is absent. Later releases may add fields.',
    ...toJSONSchema(storedResultSchema, {
      target: 'draft-7',
      // As input, an object may have further fields.
      io: 'input',
      override({ jsonSchema: node }) {
        // The pattern says the same, and some validators refuse a format without a plug-in.
        delete node.format;
        delete node.default;
      },
    }),
  };
}
