#!/usr/bin/env bash
# Checks that each bundle requires only what its row in docs/architecture.md allows.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
status=0

# cell BUNDLE COLUMN
cell() {
  awk -F '|' -v name=" \`$1\` " -v column="$2" '$2 == name && NF == 6 { print $(column + 1) }' \
    "$root/docs/architecture.md"
}

rank() {
  case $1 in
    *IDE* | org.eclipse.ui.ide* | org.eclipse.ui.navigator* | org.eclipse.core.resources | \
      org.eclipse.compare* | org.eclipse.team*) echo 4 ;;
    *workbench* | org.eclipse.ui* | org.eclipse.e4*) echo 3 ;;
    *SWT* | org.eclipse.swt* | org.eclipse.jface*) echo 2 ;;
    *EMF* | org.eclipse.*) echo 1 ;;
    *) echo 0 ;;
  esac
}

required_by() {
  awk '/^[^ ]/ { wanted = /^(Require-Bundle|Import-Package):/ } wanted' "$1" |
    grep -oE '\borg\.(vanatta|eclipse)[a-z0-9.]*'
}

complain() {
  echo "docs/architecture.md $1" >&2
  status=1
}

for folder in "$root"/bundles/org.vanatta.*; do
  [[ $folder != *.tests && -e $folder/META-INF/MANIFEST.MF ]] || continue
  bundle=${folder##*/org.vanatta.}
  toolkit=$(cell "$bundle" 4)
  allowed=$(cell "$bundle" 3)
  [ -n "$toolkit" ] || complain "has no row for $bundle"
  [[ $allowed != *'`ui` and what it may use'* ]] || allowed+=$(cell ui 3)
  for used in $(required_by "$folder/META-INF/MANIFEST.MF"); do
    case $used in
      org.vanatta.*) [[ $allowed == *"\`${used#org.vanatta.}\`"* ]] ;;
      *) [ "$(rank "$used")" -le "$(rank "$toolkit")" ] ;;
    esac || complain "does not let $bundle use $used"
  done
done
exit $status
