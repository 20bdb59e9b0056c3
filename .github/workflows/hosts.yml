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
        os: [ubuntu-22.04, macos-latest, windows-latest]
        # The oldest that the action installs. On Apple silicon it is the Intel build, maci64.
        release: [R2021a, latest]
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
        with:
          release: ${{ matrix.release }}
          products: Signal_Processing_Toolbox Control_System_Toolbox Fixed-Point_Designer
      - name: The ready files
        uses: matlab-actions/run-command@v3
        with:
          command: >-
            addpath(fullfile(pwd, 'digitrev-matlab'), fullfile(pwd, 'tests', 'm'));
            said = evalc('folder = digitrev_install(''ready'');');
            assert(~contains(said, 'new ones are built'), '%s', said);
            run_suite(folder, 'mex')
      - name: Files built with mex
        if: matrix.release == 'latest'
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
        run: brew install octave && octave-cli --eval 'pkg install -forge control signal'
      - if: runner.os == 'Windows'
        run: choco install --no-progress octave.portable
      - name: Install without Rust, and run the suite
        run: |
          rustup self uninstall -y
          octave-cli --path tests/m --eval "
            pkg('install', glob('digitrev-*.tar.gz'){1});
            pkg('load', 'digitrev');
            run_suite(fileparts(which('dfp')), 'oct')"
