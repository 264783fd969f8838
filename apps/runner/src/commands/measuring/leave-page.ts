import { existsSync, readFileSync, statSync } from 'node:fs';
import type { Result } from '../../model/result.js';
import { plain } from '../../report/terminal/layout.js';
import { writeAtomically } from '../../system/atomic-write.js';
import { readCallTrees } from '../../system/profile-files.js';
import { reasonOf } from '../../system/write-file.js';
import { launcherFor } from '../launcher.js';

/** Leaves a page beside a saved result, and says where. The result is safe whatever happens here. */
export async function leavePage(result: Result, resultPath: string): Promise<void> {
  // Only `.json` is taken off, so that the page of a result named `a.html` does not replace it.
  const path = `${resultPath.replace(/\.json$/i, '')}.html`;
  try {
    // Nobody asked for this name, so it may belong to something of the user's.
    if (existsSync(path) && !isOurPage(path)) throw new Error('another file has that name');
    const { renderResultPage } = await import('../../report/html/result-page.js');
    writeAtomically(
      path,
      renderResultPage(result, launcherFor('file'), readCallTrees(result, resultPath)),
    );
    console.log(`Report: ${plain(path)}`);
  } catch (error) {
    const remedy = 'The result is saved, and `twinbench report --format html` makes its page.';
    console.error(plain(`Warning: cannot write ${path}: ${reasonOf(error)}. ${remedy}`));
  }
}

function isOurPage(path: string): boolean {
  const mark = '<meta name="generator" content="twinbench">';
  return statSync(path).isFile() && readFileSync(path, 'utf8').includes(mark);
}
