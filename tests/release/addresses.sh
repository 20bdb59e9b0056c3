#!/usr/bin/env bash
# Where the archives ask for reports, with the repository's URL and without.
set -euo pipefail

out=target/release-tests/addresses
for url in https://example.invalid/some/digitrev ''; do
  place=${url:-the place where you downloaded digitrev}
  rm -rf $out
  REPOSITORY_URL=$url release/package.sh target/prebuilt $out >/dev/null
  tar -xzf $out/*.tar.gz -C $out
  unzip -q $out/*.zip -d $out
  [ "$(cat $out/*/README.md | grep -cF "to $place")" -eq 2 ]
  [ "$(sed -n '/^Url/p' $out/*/DESCRIPTION)" = "${url:+Url: $url}" ]
  for tests in "$out"/digitrev-matlab/private "$out"/*/inst/private; do
    "${OCTAVE:-octave-cli}" --norc --quiet --no-history --path "$tests/digitrev_tests/support" \
      --eval "assert(where_to_report(), '$place')"
  done
  echo "ok: $place"
done
if REPOSITORY_URL='https://a|b' release/package.sh target/prebuilt $out/new; then exit 1; fi

# No script empties a folder that it is given.
touch $out/mine
for command in "package.sh target/prebuilt $out" "build.sh $out" "local.sh $out Linux-x86_64 libdigitrev.so"; do
  if bash -c "release/$command" || [ ! -e $out/mine ]; then exit 1; fi
done
