import type { ResultPage } from '../../src/report/html/page-data.js';
import { pageData, showPage } from '../frame.js';
import { backendSection } from './backends.js';
import { caseSection } from './cases.js';
import { curveSection } from './curves.js';
import { heatMapSection } from './heat-maps.js';
import { metricSection } from './metrics.js';
import { profileSection } from './profiles.js';
import { runSection } from './run.js';
import { suitesOf } from './samples.js';

const page = pageData<ResultPage>();
const suites = suitesOf(page.cases);
const shapes = [curveSection(suites, page.cliffs), heatMapSection(suites)];
// Ratios come first, unless the list of cases would bury the charts that sum it up.
const casesFirst = page.isCheck || (page.backends.length === 0 && page.cases.length <= 8);
showPage(page, [
  backendSection(page),
  ...(casesFirst ? [caseSection(page), ...shapes] : [...shapes, caseSection(page)]),
  metricSection(page),
  profileSection(page),
  runSection(page),
]);
