#!/usr/bin/env bash
# Saves from the real window into a read-only folder, and then kills it in the middle of a save.
# The old file must stay whole, and the edits must stay in the editor or in its recovery copy.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
. "$root/releng/checks/unprivileged.sh"
. "$root/releng/checks/window.sh"
scratch=$(mktemp -d)
trap 'kill -KILL ${window:-} 2>/dev/null; chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
folder=$scratch/designs
file=$folder/reflector.vanatta
export XDG_STATE_HOME=$scratch/state

expect() {
  "${@:2}" || { echo "not true: $1" >&2 && exit 1; }
}

is_kept() { grep -rqsF "name\\=\"line\" value\\=\"$1\"" "$XDG_STATE_HOME/vanatta/recovery"; }
is_saved() { grep -qF "name=\"line\" value=\"$1\"" "$file"; }
is_unchanged() { cmp -s "$file" "$scratch/old"; }
is_being_written() { compgen -G "$folder/.vanatta-*" >/dev/null; }

# The focus is on the first slider. Home and End put it on 0 and 1, however often they are pressed.
slides_to() { activate "$window" reflector.vanatta && xdotool key "$1" && is_kept "$2"; }

# The process is frozen first, to be sure that the kill comes before the end of the save.
kill_during_save() {
  local limit=$((SECONDS + 120))
  cp "$file" "$scratch/old"
  touch -r "$file" "$scratch/old"
  xdotool key ctrl+s &
  until is_being_written || [ "$file" -nt "$scratch/old" ] || [ $SECONDS -ge $limit ]; do :; done
  kill -STOP "$window"
  sleep 0.5
  is_being_written && kill -KILL "$window" && return
  kill -CONT "$window"
  return 1
}

# Embedded data makes the file some megabytes long, so that a save takes long enough to be hit.
mkdir "$folder"
awk 'BEGIN { print "# Hz S RI"; for (i = 1; i <= 50000; i++) print 3e9 + i * 1e4, "0.123456789012 -0.123456789012" }' \
  CONVFMT=%.0f OFMT=%.0f >"$scratch/load.s1p"
"$root/vanatta" embed "$root/examples/four-dipole.vanatta" "$scratch/load.s1p" --save "$file" >/dev/null || exit 1
cp "$file" "$scratch/old"

"${unprivileged[@]}" "$root/vanatta" "$file" &
window=$!
disown

chmod a-w "$folder"
expect "the window takes an edit" within 120 slides_to End 1
xdotool key ctrl+s
# Keys are handled in order, so the save is over once the next edit shows.
expect "the window takes another edit" within 120 slides_to Home 0
expect "a read-only folder leaves the old file whole" is_unchanged
chmod u+w "$folder"
xdotool key ctrl+s
expect "the edit is saved once the folder can be written" within 120 is_saved 0

for attempt in {1..10}; do
  value=$((attempt % 2))
  keys=(Home End)
  expect "the window takes an edit" within 120 slides_to "${keys[value]}" $value
  if kill_during_save; then
    expect "a kill leaves the old file whole" is_unchanged
    expect "a kill leaves the edit in the recovery copy" is_kept $value
    exit 0
  fi
done
echo "no save was hit in $attempt attempts" >&2
exit 1
