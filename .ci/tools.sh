# shellcheck shell=bash
# What the project's scripts share. They source it from the repository's root.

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

# Prints their artifacts' names.
library_names() {
  libraries | sed 's|.*/||'
}

# copy_sources FOLDER: copies the work tree without what Git ignores, so that a build there starts clean.
# The copy is a repository without history, so it can be copied in turn.
copy_sources() {
  mkdir -p "$1"
  git ls-files -z --cached --others --exclude-standard |
    tar --create --null --ignore-failed-read --files-from - | tar --extract --directory "$1"
  git init --quiet "$1"
}

# Maven without linters or progress.
quick_maven() {
  mvn --batch-mode --no-transfer-progress --quiet -Dquick "$@"
}

# Prints a free port of the loopback address.
free_port() {
  python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'
}

# Addresses that lead nowhere. The site's tests serve it under the path that the first one has.
use_test_addresses() {
  export FUNJVM_SITE_URL=https://pages.invalid/site/ FUNJVM_REPOSITORY_URL=https://code.invalid/funjvm
}
