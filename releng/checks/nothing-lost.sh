#!/usr/bin/env bash
# Lets a write really fail, and checks that the older file stays whole. Every file that the product
# writes takes the same way as --out; editor-saves.sh does the like in the window.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
. "$root/releng/checks/unprivileged.sh"
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
example=$root/examples/four-dipole.vanatta
long=(sweep "$example" --vary line=0:1:0.0001 --vary spacing=0.5:1.5:0.001 --metric backscatterMin)
status=0

fresh() {
  folder=$(mktemp -d "$scratch/case-XXXX")
  file=$folder/result.csv
  echo old >"$file"
}

expect() {
  "${@:2}" || { echo "not true: $1" >&2 && status=1; }
}

old_file_is_whole() { [ "$(cat "$file")" = old ]; }
nothing_else_is_left() { [ "$(ls -A "$folder")" = result.csv ]; }
one_message_says() { [ "$(wc -l <"$scratch/err")" -eq 1 ] && grep -q "result.csv: .*$1" "$scratch/err"; }
writing_has_begun() { [ -n "$(find "$folder" -name '.vanatta-*' -size +0)" ]; }

stop_half_way() {
  fresh
  "$root/vanatta" "${long[@]}" --out "$file" &
  local writer=$!
  until writing_has_begun || ! kill -0 $writer 2>/dev/null; do sleep 0.05; done
  expect "the command is still writing when it gets SIG$1" kill "-$1" $writer
  wait $writer 2>/dev/null
  expect "SIG$1 leaves the old file whole" old_file_is_whole
}

"$root/vanatta" solve "$example" >/dev/null || exit 1

stop_half_way KILL
stop_half_way TERM
expect "SIGTERM leaves no temporary file" nothing_else_is_left

# A limit on the size of files makes the kernel refuse a write, as a full disk does.
fresh
(ulimit -f 256 && exec "$root/vanatta" "${long[@]}" --out "$file") 2>"$scratch/err"
expect "no room gives status 1" [ $? -eq 1 ]
expect "no room gives one message" one_message_says "cannot be written"
expect "no room leaves the old file whole" old_file_is_whole
expect "no room leaves no temporary file" nothing_else_is_left

fresh
chmod a-w "$folder"
${unprivileged[@]+"${unprivileged[@]}"} "$root/vanatta" solve "$example" --out "$file" 2>"$scratch/err"
expect "a read-only folder gives status 1" [ $? -eq 1 ]
expect "a read-only folder gives one message" one_message_says "permission is denied"
expect "a read-only folder leaves the old file whole" old_file_is_whole

exit $status
