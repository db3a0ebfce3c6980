# What the scripts of a checkout share: the JDK, Maven, system packages and the build's state.
# Source it with $root set. It prints to standard error only.

MAVEN_VERSION=3.9.16
product=$root/releng/product/target/linux/vanatta-studio
state=$root/.build

fail() {
  echo "vanatta: $1" >&2
  exit 1
}

# Runs a command whose output is of interest only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || { echo "$output" >&2 && return 1; }
}

# Installs Debian packages, or names the command that does.
install_packages() {
  local as_root=()
  command -v apt-get >/dev/null || fail "please install these, or their equivalents: $*"
  if [ "$UID" -ne 0 ]; then
    sudo -n true 2>/dev/null || fail "packages are missing. Run: sudo apt-get install $*"
    as_root=(sudo -n)
  fi
  echo "Installing $*" >&2
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  quietly "${apt[@]}" update || echo "The package lists could not be refreshed." >&2
  quietly "${apt[@]}" install -y --no-install-recommends "$@" || fail "could not install $*"
}

# Each argument is THING:PACKAGE, the thing being a command or a shared library.
need() {
  local pair thing missing=()
  for pair in "$@"; do
    thing=${pair%%:*}
    case $thing in
      *.so*) PATH=$PATH:/sbin ldconfig -p | grep -F "$thing" >/dev/null ;;
      *) command -v "$thing" >/dev/null ;;
    esac || [[ " ${missing[*]} " == *" ${pair#*:} "* ]] || missing+=("${pair#*:}")
  done
  [ ${#missing[@]} -eq 0 ] || install_packages "${missing[@]}"
}

need_fonts() {
  need fc-list:fontconfig
  [ -n "$(fc-list)" ] || install_packages fonts-dejavu-core
}

need_gtk() {
  need libgtk-3.so.0:libgtk-3-0
  need_fonts
}

# Exports JAVA_HOME as the first JDK 21 or newer: the user's choice, the default, then any other.
look_for_jdk() {
  local jdk line default
  default=$(readlink -f "$(command -v java)") || :
  for jdk in "${JAVA_HOME:-}" "${default%/bin/java}" /usr/lib/jvm/* /opt/* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    [ -x "$jdk/bin/javac" ] && [ -r "$jdk/release" ] || continue
    while read -r line; do
      if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]] && [ "${BASH_REMATCH[1]}" -ge 21 ]; then
        export JAVA_HOME=$jdk
        return 0
      fi
    done <"$jdk/release"
  done
  return 1
}

need_jdk() {
  look_for_jdk && return
  echo "No JDK 21 or newer was found. If you have one, set JAVA_HOME." >&2
  install_packages openjdk-21-jdk-headless
  look_for_jdk || fail "no JDK 21 or newer was found. Set JAVA_HOME."
}

# Runs Maven in the checkout. Tycho needs a newer one than most systems have, so the system's
# Maven fetches it once, from whichever repository the user's settings name.
maven() {
  local cache=${XDG_CACHE_HOME:-$HOME/.cache}/vanatta name=apache-maven-$MAVEN_VERSION scratch
  need_jdk
  if [ ! -x "$cache/$name/bin/mvn" ]; then
    need mvn:maven
    mkdir -p "$cache"
    scratch=$(mktemp -d "$cache/download.XXXXXX")
    (cd "$scratch" && quietly mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" -DoutputDirectory=. &&
      tar xzf "$name-bin.tar.gz") || fail "could not fetch Maven $MAVEN_VERSION"
    [ -d "$cache/$name" ] || mv "$scratch/$name" "$cache"
    rm -rf "$scratch"
  fi
  (cd "$root" && LC_ALL=C.UTF-8 "$cache/$name/bin/mvn" -B --no-transfer-progress "$@" </dev/null 9>&-)
}

# A checksum of the name, size and time of everything that goes into the product's code.
sources() {
  (cd "$root" && find pom.xml bundles examples features target-platform releng/product \
    \( -name target -o -name '*.tests' -o -name '.*' -o -name pom.tycho \
    -o -regex 'bundles/[^/]*/\(bin\|lib\)' \) -prune -o -type f -printf '%p %s %T@\n' |
    LC_ALL=C sort | cksum)
}

product_is_current() {
  [ -x "$product/vanatta" ] && [ -r "$state/sources" ] && [ "$(<"$state/sources")" = "$(sources)" ]
}

# One build at a time: the others wait here. The lock is file descriptor 9.
lock_build() {
  mkdir -p "$state" 2>/dev/null && [ -w "$state" ] || fail "cannot build: $root is read-only"
  exec 9>"$state/lock"
  flock -n 9 || { echo "Waiting for another build of this checkout." >&2 && flock 9; }
}

# Runs a Maven build that includes the product, and records what that was made from.
build() {
  local before
  before=$(sources)
  rm -f "$state/sources"
  maven "$@" || return
  echo "$before" >"$state/sources"
}

# As build, with Maven's output kept in a log unless it fails.
build_quietly() {
  echo "Building Van Atta Studio; the first time takes a few minutes. Log: $state/build.log" >&2
  build "$@" >"$state/build.log" && return
  grep -F '[ERROR]' "$state/build.log" | head -n 40 >&2
  fail "the build failed. See $state/build.log"
}
