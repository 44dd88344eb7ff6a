#!/bin/sh
# Stands in for jpackage's Linux launcher, which queries the package database at every start and so takes 0.2 s longer.
self=$(command -p readlink -f "$0")
lib=${self%/*/*}/lib
options=
while IFS== read -r key value; do
  [ "$key" = java-options ] && options="$options $value"
done < "$lib/app/bfp-lab.cfg"

start() {
  sharing=$1
  shift
  exec "$lib/runtime/bin/java" "$sharing" "-Xlog:cds*=off" $options -jar "$lib/app/bfp-lab.jar" "$@"
}

checksum() {
  set -- $(command -p cksum)
  echo "$1"
}

# An archive of the jars' classes holds their paths, so it cannot be shipped: the window leaves one when it first closes.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/bfp-lab
[ $# -eq 0 ] && command -p mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ] || start -Xshare:auto "$@"

# Java crashes on a damaged archive, so one is named for its checksum, and only once it is whole.
stamp=$cache/$(command -p ls -il "$lib/app/bfp-lab.jar" | checksum)
for archive in "$stamp"-*.jsa; do
  [ -r "$archive" ] && [ "$archive" = "$stamp-$(checksum < "$archive").jsa" ] && start "-XX:SharedArchiveFile=$archive"
done
command -p rm -f "$cache"/*.jsa "$cache"/*.part
draft=$stamp.$$.part
start "-XX:ArchiveClassesAtExit=$draft" &
trap 'kill $!' HUP INT TERM
wait $! || exit
[ ! -s "$draft" ] || command -p mv "$draft" "$stamp-$(checksum < "$draft").jsa"
