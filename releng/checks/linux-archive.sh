# Uses the Linux archive as a stranger would: from a read-only folder with an awkward name, under
# the C locale, with no Java on the path. Sourced by releng/test.

. "$root/releng/checks/window.sh"
scratch=$(mktemp -d)
studio="$scratch/Prüf stand/vanatta-studio"
example=$studio/examples/four-dipole.vanatta

# The superuser can write anywhere, so it lends the archive to a user who cannot.
stranger() {
  local as=()
  [ "$UID" -ne 0 ] || as=(setpriv --reuid=65534 --regid=65534 --clear-groups)
  exec "${as[@]}" env -i -C "$scratch/home" LANG=C "HOME=$scratch/home" "PATH=$scratch/bin" \
    "DISPLAY=${DISPLAY:-}" "XAUTHORITY=$scratch/home/.Xauthority" NO_AT_BRIDGE=1 "$@"
}

vanatta() (stranger "$studio/vanatta" "$@")

unpacks() {
  local tool
  mkdir -p "$scratch"/{bin,home} "${studio%/*}"
  for tool in bash cksum dirname find locale mkdir mv readlink rm touch; do
    ln -s "$(command -v $tool)" "$scratch/bin"
  done
  cp "${XAUTHORITY:-$HOME/.Xauthority}" "$scratch/home/.Xauthority" 2>/dev/null
  chmod -R a+rX "$scratch" && chmod a+w "$scratch/home" &&
    tar -xzf "$root"/releng/packages/*linux*.tar.gz -C "${studio%/*}" && chmod -R a-w "$studio"
}

# The 1966 tables give this design a deviation of 3.16.
solves() {
  vanatta solve "$example" --set line=0.79 --set spacing=1 --set reactance=-15 --set z0=63 \
    --format json | grep -E '"deviation" *: *3\.1(5[5-9]|6[0-4])' >/dev/null
}

solves_three_at_once_from_cold() {
  local jobs=() job
  for job in 1 2 3; do
    solves &
    jobs+=($!)
  done
  for job in "${jobs[@]}"; do
    wait "$job" || return
  done
}

plots() {
  vanatta solve "$example" --plot "größe.png" >/dev/null && [ -s "$scratch/home/größe.png" ]
}

refuses_a_mistyped_command() {
  vanatta slove "$example" >"$scratch/out" 2>/dev/null
  [ $? -eq 2 ] && [ ! -s "$scratch/out" ]
}

# The JVM is told to crash at the exception that a mistyped command raises.
keeps_a_crash_report_in_its_cache() {
  local crash='-XX:+UnlockDiagnosticVMOptions -XX:AbortVMOnException=picocli -XX:-CreateCoredumpOnCrash'
  (stranger "VANATTA_JAVA_OPTS=$crash" "$studio/vanatta" slove) >/dev/null 2>&1
  [ -n "$(find "$scratch/home/.cache" -name 'crash-*.log')" ] &&
    ! compgen -G "$scratch/home/*.log" >/dev/null
} 2>/dev/null

# xdotool fails if any window goes away while it searches, so the search is repeated.
shows_the_example() {
  within 180 xdotool search --onlyvisible --all --pid "$1" --name four-dipole >/dev/null 2>&1
}

# The title comes before the start has ended, and the platform logs an error if it is quit in
# between. A window has started once it uses under a tenth of a core.
comes_to_rest() {
  local limit=$((SECONDS + 180)) before=-100 stat
  while read -r -a stat <"/proc/$1/stat" && [ $SECONDS -lt $limit ]; do
    [ $((stat[13] + stat[14] - before)) -ge 30 ] || return 0
    before=$((stat[13] + stat[14]))
    sleep 3
  done
  return 1
}

# A key may come before the window is ready for it, so it is pressed until the process ends.
quits() {
  local limit=$((SECONDS + 180))
  while kill -0 "$1" 2>/dev/null; do
    [ $SECONDS -lt $limit ] || return
    activate "$1" four-dipole && xdotool key ctrl+q
    sleep 2
  done
  wait "$1"
}

opens_two_windows() {
  local first second status
  stranger "$studio/vanatta" &
  first=$!
  stranger "$studio/vanatta" "$example" &
  second=$!
  shows_the_example $first && shows_the_example $second &&
    comes_to_rest $first && comes_to_rest $second && quits $first && quits $second
  status=$?
  [ $status -eq 0 ] || kill -KILL $first $second
  wait $first $second 2>/dev/null
  [ $status -eq 0 ] && ! grep -rE -A 12 --include='*.log' '^!ENTRY [^ ]+ 4' "$scratch/home"
}

check "the Linux archive unpacks" unpacks
check "it solves, three at once from cold" solves_three_at_once_from_cold
check "it plots to a name with accents" plots
check "it answers a mistyped command with status 2" refuses_a_mistyped_command
check "it keeps a crash report out of the working folder" keeps_a_crash_report_in_its_cache
check "it opens two windows, quits them, and logs no error" opens_two_windows
chmod -R u+w "$scratch"
rm -rf "$scratch"
