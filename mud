#!/usr/bin/env bash
# Builds what is missing or stale, then hands over to the mud program. See: ./mud --help
set -euo pipefail

root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
jar=$root/local/cli/target/mud.jar
flags=("@$root/tools/jvm.options" -Dwispmud.home="$root")

fail() {
  echo "$1" >&2
  exit 1
}

check_prerequisites() {
  local javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac version
  version=$("$javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p') || true
  ((${version:-0} >= 17)) || fail "WispMUD needs JDK 17 or later. Install it, or point JAVA_HOME at it."
  command -v mvn >/dev/null || fail "WispMUD needs Maven 3.8 or later to build. Install it."
  if ! command -v npm >/dev/null ||
    ! node -e 'const [a, b] = process.versions.node.split("."); process.exit(a * 100 + +b < 2019 ? 1 : 0)'; then
    fail "WispMUD needs Node.js 20.19 or later, with npm, to build. Install it."
  fi
}

# A folder counts as changed when a file in it is added or removed.
is_stale() {
  local stamp=$root/target/$1.built
  [[ -f $stamp && -f $root/$2 && -f $root/functions/target/lambda.jar ]] || return 0
  [[ -n $(cd "$root" && find pom.xml ./*/pom.xml {shared,local}/*/pom.xml ./*/src/main {shared,local}/*/src/main \
    web/src web/public web/index.html web/*.json web/vite.config.ts -newer "$stamp" -print -quit) ]]
}

# Usage: build NAME ARTIFACT MODULES
build() {
  is_stale "$@" || return 0
  check_prerequisites
  mkdir -p "$root/target"
  (
    if command -v flock >/dev/null; then flock 9; fi
    is_stale "$@" || exit 0
    echo "Building WispMUD. The first build fetches its libraries, and takes a few minutes." >&2
    cd "$root"
    touch "target/$1.building"
    # The jars of an earlier version would otherwise stay among the libraries, and be packaged.
    rm -f "$(dirname "$2")"/lib/wispmud-*.jar
    mvn --batch-mode --threads 2 --projects "$3" --also-make -Dmaven.test.skip -DskipTests package </dev/null 2>&1 |
      tee target/build.log | awk '/ Building wispmud-/ { print "  " $3; fflush() }' >&2 ||
      fail "The build failed; $root/target/build.log says why. $(grep -m 2 '^\[ERROR\] .' target/build.log)"
    mv "target/$1.building" "target/$1.built"
  ) 9>"$root/target/build.lock"
}

# Starts a throwaway game, so that the JVM can archive the classes that starting needs.
# The game runs without the archive too, only later.
archive_classes() {
  [[ -f $archive && -z $(find "$jar" "$root/local/cli/target/lib" -newer "$archive" -print -quit) ]] && return
  local scratch game
  scratch=$(mktemp -d "$root/target/archiving.XXXXXX") || return 0
  touch "$scratch/log"
  "$java" "${flags[@]}" -XX:ArchiveClassesAtExit="$scratch/archive" -jar "$jar" run --port 0 \
    --data "$scratch/data" --world "$root/worlds/starter" </dev/null >>"$scratch/log" 2>&1 &
  game=$!
  trap 'kill "$game" 2>/dev/null; exit 1' INT TERM
  while kill -0 "$game" 2>/dev/null && ! grep -q '^ready:' "$scratch/log"; do sleep 0.1; done
  kill "$game" 2>/dev/null || true
  wait "$game" || true
  trap - INT TERM
  touch "$scratch/archive"
  rm -f "$root"/target/mud-*.jsa
  mv -f "$scratch/archive" "$archive"
  rm -rf "$scratch"
}

# The same for the processes that stand for Lambda environments in a rehearsal. One ends when its input does.
archive_function_classes() {
  local archive=$root/target/functions.jsa lambda=$root/functions/target/lambda.jar scratch
  local wrapper=("$root"/local/cli/target/lib/wispmud-functions-*.jar)
  [[ -f $archive && $archive -nt $lambda && $archive -nt $root/target/cli.built ]] && return
  scratch=$(mktemp "$root/target/archiving.XXXXXX") || return 0
  AWS_EC2_METADATA_DISABLED=true WISPMUD_PLUGINS='' "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx512m \
    -XX:ArchiveClassesAtExit="$scratch" -cp "$lambda:${wrapper[0]}" io.wispmud.functions.rehearsal.LambdaInstance \
    </dev/null >/dev/null 2>&1 || true
  mv -f "$scratch" "$archive"
}

if [[ ${1:-} == test ]]; then
  check_prerequisites
  exec "$root/tools/test" "${@:2}"
fi

build cli local/cli/target/mud.jar local/bench,local/cli
if [[ ${1:-} =~ ^(synth|deploy|package)$ ]]; then
  build infrastructure infrastructure/target/infrastructure.jar infrastructure
fi
if [[ ${1:-} == package ]]; then
  if (($# > 1)); then
    echo "./mud package takes no arguments." >&2
    exit 2
  fi
  exec "$root/tools/package"
fi
command -v "$java" >/dev/null || fail "WispMUD needs Java 17 or later. Install it, or point JAVA_HOME at it."

# An archive suits only the JVM and the folder that it was made with.
archive=$root/target/mud-$(cksum <<<"$root $(ls -lLi "$(command -v "$java")")" | cut -d ' ' -f 1).jsa
archive_classes
[[ ${1:-} != rehearse ]] || archive_function_classes
[[ ! -s $archive ]] || flags+=(-XX:SharedArchiveFile="$archive")

read -ra options <<<"-Dfile.encoding=UTF-8 ${JAVA_OPTS:-}"
exec "$java" "${flags[@]}" "${options[@]}" -jar "$jar" "$@"
