import * as z from '../../vendor/zod.js';

export const base = z.object({
  ref: z.string(),
  sha: z.string().describe('A commit. With `kind`, a digest of the package or the folder.'),
  kind: z.enum(['npm', 'folder']).optional().describe('Absent if the base is a commit.'),
});
