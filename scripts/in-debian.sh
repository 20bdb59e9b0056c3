#!/usr/bin/env bash
# Runs a command in another release of Debian, from the checkout: in-debian.sh SUITE COMMAND...
# The root is made in target/roots at first use. It has Octave and a compiler, and no Rust.
set -euo pipefail

[ "$(id -u)" -eq 0 ] || exec sudo "$0" "$@"
suite=$1 root=target/roots/$1
shift

packages=(octave octave-signal octave-control g++ make unzip)
case $suite in
  bullseye) packages+=(liboctave-dev) ;;
  # Debian 12's Wine lacks a DLL that Rust's standard library imports.
  trixie) packages+=(octave-dev wine wine64) ;;
  *) packages+=(octave-dev) ;;
esac

# The mounts and any process left behind end with the namespaces.
inside() {
  # shellcheck disable=SC2016
  unshare --mount --pid --fork --kill-child sh -ec '
    mkdir -p "$0/checkout"
    mount -t proc proc "$0/proc"
    mount --rbind /dev "$0/dev"
    mount --bind . "$0/checkout"
    exec chroot "$0" env -i -C /checkout HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/sbin:/bin "$@"
  ' "$root" "$@"
}

make_root() {
  local archive
  # shellcheck disable=SC2016
  archive=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
  # debootstrap fails in a path with spaces, so it sees the root under another.
  # shellcheck disable=SC2016
  rm -rf "$root" && mkdir "$root" &&
    unshare --mount sh -ec 'mount --bind "$0" /mnt; debootstrap --variant=minbase "$1" /mnt "$2"' \
      "$root" "$suite" "$archive" &&
    inside DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
      -o Dpkg::Options::=--force-unsafe-io "${packages[@]}" &&
    inside apt-get clean &&
    echo "${packages[*]}" >"$root/made-with"
}

if [ "$(cat "$root/made-with" 2>/dev/null)" != "${packages[*]}" ]; then
  mkdir -p target/roots
  echo "digitrev: making a Debian $suite root in $root" >&2
  make_root >"$root.log" 2>&1 || {
    cat "$root.log" >&2
    exit 1
  }
fi
inside "$@"
