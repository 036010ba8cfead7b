# shellcheck shell=bash
# What the scripts in this folder share. They source it from the repository's root.

step() {
  printf '\n== %s (%d s in)\n' "$1" "$SECONDS"
}

fail() {
  echo "${0##*/}: $1" >&2
  exit 1
}

install_packages() {
  local sudo=()
  [[ $EUID -eq 0 ]] || sudo=(sudo)
  "${sudo[@]}" apt-get update --quiet
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install --quiet --yes "$@"
}

# need COMMAND PACKAGE...: installs the Debian packages unless the command is there.
need() {
  command -v "$1" >/dev/null || install_packages "${@:2}"
}

# Prints the home of the newest installed JDK from 21 on, or fails if there is none.
newer_jdk() {
  local home version best=20 found=
  for home in /usr/lib/jvm/*; do
    [[ -x $home/bin/javac && -f $home/release ]] || continue
    version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release")
    if ((version > best)); then
      best=$version found=$home
    fi
  done
  [[ -n $found ]] && echo "$found"
}

# Sets $scratch to a new folder that is removed on exit.
make_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}

library_list=$PWD/docs-site/generator/src/main/java/dev/funjvm/docs/api/Libraries.java

# Prints the folders of the libraries of the source tree in the current folder.
libraries() {
  java -XX:TieredStopAtLevel=1 "$library_list"
}

# copy_sources FOLDER: copies the work tree without what Git ignores, so that a build there starts clean.
copy_sources() {
  mkdir -p "$1"
  git ls-files -z --cached --others --exclude-standard |
    tar --create --null --ignore-failed-read --files-from - | tar --extract --directory "$1"
}

# Maven without linters, tests or progress.
quick_maven() {
  mvn --batch-mode --no-transfer-progress --quiet -Dquick -Dmaven.test.skip "$@"
}

# build_libraries FOLDER ARG...: runs Maven on the libraries and the BOM of the source tree in FOLDER.
build_libraries() (
  cd "$1" || exit
  quick_maven --projects "$({ libraries && find . -maxdepth 1 -name bom; } | paste -sd , -)" "${@:2}"
)
