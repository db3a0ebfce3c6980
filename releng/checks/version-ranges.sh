#!/usr/bin/env bash
# Checks that each range on a bundle of Eclipse begins at the oldest version that the tests run on.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
status=0

oldest() {
  sed -n "s|.*<artifactId>$1</artifactId><version>\([0-9]*\.[0-9]*\).*|\1|p" \
    "$root/target-platform/oldest-host.target"
}

for manifest in "$root"/bundles/*/META-INF/MANIFEST.MF; do
  [[ $manifest != *.tests/* ]] || continue
  while read -r requirement; do
    bundle=${requirement%%;*}
    tried=$(oldest "$bundle")
    wanted="$bundle;bundle-version=\"[$tried.0,$((${tried%.*} + 1)).0.0)\""
    if [ "$requirement" != "$wanted" ]; then
      echo "${manifest#"$root/"} has $requirement; write $wanted" >&2
      status=1
    fi
  done < <(awk '/^[^ ]/ { wanted = /^Require-Bundle:/ } wanted' "$manifest" |
    grep -oE 'org\.eclipse[a-z0-9.]*(;bundle-version="[^"]*")?')
done
exit $status
