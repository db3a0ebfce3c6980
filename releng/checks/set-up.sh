#!/usr/bin/env bash
# Checks what a first run prints, with a stand-in for apt-get that installs nothing.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
. "$root/releng/setup.sh"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
status=0

cat >"$scratch/apt-get" <<'END'
#!/bin/sh
case "$*" in
  *unknown*) echo "E: Unable to locate package" >&2 && exit 100 ;;
  *) echo "Unpacking" && echo "debconf: a warning" >&2 ;;
esac
END
cat >"$scratch/sudo" <<'END'
#!/bin/sh
shift && exec "$@"
END
chmod +x "$scratch"/*
PATH=$scratch:$PATH

# prints STATUS TEXT THING:PACKAGE...
prints() {
  local said code
  said=$(need "${@:3}" 2>&1)
  code=$?
  [ "$code:$said" = "$1:$2" ] || { echo "need ${*:3} gave status $code and: $said" >&2 && status=1; }
}

prints 0 "" sh:dash
prints 0 "Installing one two" absent-a:one sh:dash absent-b:one absent-c:two
prints 1 "Installing unknown
E: Unable to locate package
vanatta: could not install unknown" absent:unknown

exit $status
