# shellcheck shell=bash
# Finds and installs what the build needs.

# need COMMAND PACKAGE...: installs the Debian packages unless the command is there.
need() {
  command -v "$1" >/dev/null && return
  shift
  local sudo=()
  [[ $EUID -eq 0 ]] || sudo=(sudo)
  "${sudo[@]}" apt-get update --quiet
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install --quiet --yes "$@"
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
