# NEVER RUN. Installs a release's archives in real MATLAB and Octave, and runs the suite on them.
name: Hosts

on:
  workflow_call:
    inputs:
      tag: { type: string, required: true }
    secrets:
      # Only a private repository needs it.
      MLM_LICENSE_TOKEN: { required: false }
  workflow_dispatch:
    inputs:
      tag: { type: string, required: true, description: The release's tag }

permissions:
  contents: read

env:
  TAG: ${{ inputs.tag }}

defaults:
  run:
    shell: bash

jobs:
  matlab:
    strategy:
      fail-fast: false
      matrix:
        # An old release and the newest, on each system. R2021a is for Intel Macs alone, and mex
        # does not find windows-latest's Visual Studio 2026.
        include:
          - { os: ubuntu-24.04, release: R2024b }
          - { os: ubuntu-24.04, release: latest, build: true }
          - { os: macos-15-intel, release: R2021a }
          - { os: macos-latest, release: latest, build: true }
          - { os: windows-latest, release: R2021a }
          - { os: windows-2022, release: latest, build: true }
    runs-on: ${{ matrix.os }}
    env:
      MLM_LICENSE_TOKEN: ${{ secrets.MLM_LICENSE_TOKEN }}
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ inputs.tag }}
      - run: gh release download "$TAG" --pattern '*.zip' && unzip -q digitrev-matlab-*.zip
        env:
          GH_TOKEN: ${{ github.token }}
      - uses: matlab-actions/setup-matlab@v3
        id: matlab
        with:
          release: ${{ matrix.release }}
          products: Signal_Processing_Toolbox Control_System_Toolbox Fixed-Point_Designer
      # Each route runs whether or not the one before it failed, as they may fail for different reasons.
      - name: As downloaded
        uses: matlab-actions/run-command@v3
        with:
          command: addpath(genpath(fullfile(pwd, 'digitrev-matlab'))); digitrev_test
      # The manual says that MEX files do not run there. This only reports what happens.
      - name: One call on backgroundPool
        if: ${{ !cancelled() && steps.matlab.outcome == 'success' }}
        continue-on-error: true
        uses: matlab-actions/run-command@v3
        with:
          command: >-
            addpath(fullfile(pwd, 'digitrev-matlab'));
            try, disp(fetchOutputs(parfeval(backgroundPool, @bitrevorder, 1, 0:7)));
            catch problem, disp(getReport(problem)); end
      - name: The installer, with the ready files
        if: ${{ !cancelled() && steps.matlab.outcome == 'success' }}
        uses: matlab-actions/run-command@v3
        with:
          command: >-
            addpath(fullfile(pwd, 'digitrev-matlab'), fullfile(pwd, 'tests', 'm'));
            said = evalc('folder = digitrev_install(''ready'');');
            assert(~contains(said, 'new ones are built'), '%s', said);
            run_suite(folder, 'mex')
      - name: The installer, with files built by mex
        if: ${{ !cancelled() && steps.matlab.outcome == 'success' && matrix.build }}
        uses: matlab-actions/run-command@v3
        with:
          command: >-
            addpath(fullfile(pwd, 'digitrev-matlab'), fullfile(pwd, 'tests', 'm'));
            run_suite(digitrev_install('built', '-build'), 'mex')

  octave:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        account: [default]
        # The runner is elevated, and its TEMP has no space. Most users' accounts differ.
        include:
          - { os: windows-latest, account: ordinary }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ inputs.tag }}
      - run: gh release download "$TAG" --pattern '*.tar.gz'
        env:
          GH_TOKEN: ${{ github.token }}
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y octave-dev octave-signal
      - if: runner.os == 'macOS'
        run: brew install octave
      # Chocolatey has stayed at Octave 10.1, so this does not test the current release.
      - if: runner.os == 'Windows'
        run: choco install --no-progress octave.portable
      - if: matrix.account == 'ordinary'
        run: |
          folder="$RUNNER_TEMP\\First Last"
          mkdir "$folder"
          printf '%s\n' "TEMP=$folder" "TMP=$folder" PKG_FLAGS=-local >>"$GITHUB_ENV"
      # Files, as a shim may cut a command at its first line. The last line shows that all of one ran.
      - name: Install without Rust, and test
        env:
          CARGO: no-cargo
          CARGO_HOME: no-cargo
        run: |
          octave-cli tests/release/install_and_test.m | tee octave.log
          grep -q '^All ran' octave.log
      # After digitrev, so that a fault in compiling these does not hide the result above.
      - if: runner.os == 'macOS'
        run: octave-cli --eval 'pkg install -forge control signal'
      - name: The full suite, beside signal
        run: |
          octave-cli tests/release/test_installed.m | tee octave.log
          grep -q '^All ran' octave.log
