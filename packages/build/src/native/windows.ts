import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { compileWithGyp } from './gyp.js';
import { type ToolchainSearch, warningsAreErrors, words } from './toolchain.js';

/** MSVC through node-gyp, which knows how to set up Visual Studio and link against node.exe. */
export function findWindowsToolchain(env: NodeJS.ProcessEnv): ToolchainSearch {
  const version = visualStudioVersion(env);
  if (!version) {
    return { missing: 'no C++ compiler was found; install Visual Studio Build Tools and rebuild' };
  }
  const flags = [
    ...['/std:c++17', '/O2', '/EHsc', '/W4', ...(warningsAreErrors(env) ? ['/WX'] : [])],
    ...words(env.CXXFLAGS),
  ];
  const compile = compileWithGyp(flags, env);
  return { toolchain: { compiler: `Visual Studio ${version}`, flags, compile } };
}

function visualStudioVersion(env: NodeJS.ProcessEnv): string | undefined {
  const programs = env['ProgramFiles(x86)'] ?? 'C:\\Program Files (x86)';
  const tools = `Microsoft.VisualStudio.Component.VC.Tools.${process.arch === 'arm64' ? 'ARM64' : 'x86.x64'}`;
  const probe = spawnSync(
    join(programs, 'Microsoft Visual Studio/Installer/vswhere.exe'),
    ['-latest', '-products', '*', '-requires', tools, '-property', 'installationVersion'],
    { encoding: 'utf8' },
  );
  return probe.status === 0 ? probe.stdout.trim() : undefined;
}
