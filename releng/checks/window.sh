# For checks that work a real window from outside.

# within SECONDS COMMAND...: repeats the command until it succeeds, or the time is up.
within() {
  local limit=$((SECONDS + $1))
  until "${@:2}"; do
    [ $SECONDS -lt $limit ] || return
    sleep 0.5
  done
}

# activate PID TITLE: gives the keyboard to that window of the process.
activate() {
  timeout 10 xdotool search --onlyvisible --all --pid "$1" --name "$2" \
    windowactivate --sync >/dev/null 2>&1
}
