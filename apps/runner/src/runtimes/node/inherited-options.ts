// Node's options on the command, as in `node --max-old-space-size=8192 twinbench`, are meant for the
// code that is measured. Those of a program that calls the library are not: they may be a test
// runner's export conditions, or a loader that changes what a call costs.

// These choose what the process runs, take a port, or have already changed the environment.
const RUNNERS_ALONE =
  /^(-[ep]+|--|--(eval|print|input-type|(inspect|debug|watch|env-file)[\w-]*))(=|$)/;

let inherited: readonly string[] = [];

export function passOnOptions(execArgv: readonly string[]): void {
  let isPassedOn = true;
  inherited = execArgv.filter((word) => {
    // A word without a dash is the value of the option before it.
    if (word.startsWith('-')) isPassedOn = !RUNNERS_ALONE.test(word.replaceAll('_', '-'));
    return isPassedOn;
  });
}

export function inheritedOptions(): readonly string[] {
  return inherited;
}
