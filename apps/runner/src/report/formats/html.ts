import { renderResultPage } from '../html/result-page.js';
import type { Format } from './format.js';

export const render: Format = (result, { commandLine, readCallTrees }) =>
  renderResultPage(result, commandLine, readCallTrees?.());
