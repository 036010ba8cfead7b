# shellcheck shell=bash

# quietly COMMAND...: shows what the command printed only if it fails, and then without escape codes.
# Even in batch mode, some releases of Maven print those, and warnings about a new JDK.
quietly() {
  local printed status=0
  printed=$("$@" 2>&1) || status=$?
  ((status == 0)) || printf '%s\n' "$printed" | sed $'s/\e\\[[0-9;]*m//g' >&2
  return $status
}
