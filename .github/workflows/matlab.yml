# Runs the shared suite in MATLAB, against the Signal Processing Toolbox.
name: MATLAB

on: [push, pull_request, workflow_dispatch]

jobs:
  suite:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable
      - uses: matlab-actions/setup-matlab@v2
        with:
          products: Signal_Processing_Toolbox
      - uses: matlab-actions/run-command@v2
        with:
          command: addpath(fullfile(pwd, 'matlab'), fullfile(pwd, 'tests', 'm')); run_suite(digitrev_install(), 'mex')
