import { here, inFolder, node, runTwinbench } from './commands.mjs';
import { CAN_RUN_LABS, runLabs } from './labs.mjs';
import { withNeighbours } from './neighbours.mjs';

function runPair({ workload, scale, threshold }) {
  const args = [
    ...[here('pair.bench.mjs'), '--param', `workload=${workload}`, '--param', `scale=${scale}`],
    ...(threshold ? ['--threshold', `${threshold}`] : []),
  ];
  return inFolder({}, (folder) => runTwinbench(args, folder));
}

async function runPeer(peer, workload, seconds) {
  const args = ['--no-liftoff', '--expose-gc', here('peer.mjs'), peer, workload, `${seconds}`];
  return JSON.parse((await node(args)).stdout);
}

/** One run of a scenario. On identical code, each peer then gets at least as long as twinbench took. */
export function runContest(scenario, withPeers) {
  return withNeighbours(scenario, async () => {
    const record = { scenario: scenario.name, twinbench: await runPair(scenario) };
    if (!withPeers || scenario.scale !== 1) return record;
    const { seconds } = record.twinbench;
    for (const peer of ['tinybench', 'mitata'])
      record[peer] = await runPeer(peer, scenario.workload, seconds);
    if (CAN_RUN_LABS) record.labs = await runLabs(scenario.workload, seconds);
    return record;
  });
}
