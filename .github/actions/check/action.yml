name: twinbench check
description: Measures a pull request or a push against its base, side by side, and reports what got slower.

inputs:
  arguments:
    description: Suites and options for `twinbench check`, one on each line, without quotes.
    default: ""
  prepare:
    description: The command that installs and builds the base. By default, the package manager's own.
    default: ""
  base:
    description: A branch, tag or commit to measure against, instead of the event's base.
    default: ""
  fail-on-regression:
    description: Whether a regression fails the job.
    default: "true"
  profile:
    description: Whether to profile confirmed regressions, and name the functions that grew.
    default: "true"
  comment:
    description: Whether to keep a comment on the pull request.
    default: "true"
  name:
    description: Names the artifact and the comment. Each use in a workflow run needs its own.
    default: twinbench
  history-branch:
    description: A branch on which to keep the history. Pull requests never add to it.
    default: ""
  working-directory:
    description: The project's folder.
    default: .
  twinbench:
    description: The path of bin/twinbench.js, from the working directory.
    default: node_modules/twinbench/bin/twinbench.js
  token:
    description: Used for the comment alone.
    default: ${{ github.token }}

outputs:
  result:
    description: The result file's path, if the check reached a verdict.
    value: ${{ steps.check.outputs.result }}
  regressed:
    description: "`true` or `false`, if the check reached a verdict."
    value: ${{ steps.check.outputs.regressed }}

# Every value travels in a variable, so that no shell reads one as code.
runs:
  using: composite
  steps:
    - name: Measure against the base
      id: check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        TWINBENCH_BIN: ${{ inputs.twinbench }}
        TWINBENCH_ARGUMENTS: ${{ inputs.arguments }}
        TWINBENCH_PREPARE: ${{ inputs.prepare }}
        TWINBENCH_BASE: ${{ inputs.base }}
        TWINBENCH_FAIL_ON_REGRESSION: ${{ inputs.fail-on-regression }}
        TWINBENCH_PROFILE: ${{ inputs.profile }}
      run: |
        if [[ ! -f $TWINBENCH_BIN ]]; then
          echo "::error::twinbench is not installed. Install the project's dependencies first, or set the twinbench input."
          exit 2
        fi
        exec node -- "$TWINBENCH_BIN" github check

    - name: Upload the report
      id: upload
      if: ${{ !cancelled() && steps.check.outputs.folder }}
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.name }}
        path: ${{ steps.check.outputs.folder }}
        # A check that could not start leaves none, and has said why.
        if-no-files-found: ignore
        # A job that is run again uploads under the same name.
        overwrite: true

    - name: Write the summary and the comment
      if: ${{ !cancelled() && steps.check.outputs.folder }}
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        TWINBENCH_BIN: ${{ inputs.twinbench }}
        TWINBENCH_FOLDER: ${{ steps.check.outputs.folder }}
        TWINBENCH_NAME: ${{ inputs.name }}
        TWINBENCH_COMMENT: ${{ inputs.comment }}
        TWINBENCH_ARTIFACT_URL: ${{ steps.upload.outputs.artifact-url }}
        GITHUB_TOKEN: ${{ inputs.token }}
      run: node -- "$TWINBENCH_BIN" github publish

    - name: Add to the history
      if: ${{ !cancelled() && steps.check.outputs.result && inputs.history-branch }}
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        TWINBENCH_BIN: ${{ inputs.twinbench }}
        TWINBENCH_RESULT: ${{ steps.check.outputs.result }}
        TWINBENCH_BRANCH: ${{ inputs.history-branch }}
      run: node -- "$TWINBENCH_BIN" github history
