#!/usr/bin/env bash
# Installs the release's package in other Octaves, without Rust, and runs the suites there.
set -uo pipefail
# shellcheck source=tests/steps.sh
source tests/steps.sh

# in_octave SUITE MAJOR_VERSION
in_octave() {
  scripts/in-debian.sh "$1" octave-cli --norc --quiet --no-history \
    --path /checkout/tests/m:/checkout/tests/octave:/checkout/tests/octave/support --eval "
    assert(strtok(version(), '.'), '$2');
    assert(system('command -v cargo') ~= 0);
    cd('target/release-archives');
    source('/checkout/tests/release/install_and_test.m');
    source('/checkout/tests/release/test_installed.m');
    cd('/checkout');
    % These tests use the compiled files as a build folder, which has this file too.
    copyfile(which('__digitrev_not_loaded__'), fileparts(which('dfp')));
    run_suite(fileparts(which('dfp')), 'oct', {'host_safety', 'oct_gateway', 'names', 'walks'});"
}

step "Octave 6" in_octave bullseye 6
step "Octave 9" in_octave trixie 9
step "Octave 11" in_octave sid 11
summary
