#!/bin/sh
# Stands in for jpackage's Linux launcher, which queries the package database at every start and so takes 0.2 s longer.
self=$(command -p readlink -f "$0")
lib=${self%/*/*}/lib
options=
while IFS== read -r key value; do
  [ "$key" = java-options ] && options="$options $value"
done < "$lib/app/bfp-lab.cfg"

# An archive of the jars' classes holds their paths, so it cannot be shipped: the window leaves one when it first closes.
sharing=-Xshare:auto
cache=${XDG_CACHE_HOME:-$HOME/.cache}/bfp-lab
if [ $# -eq 0 ] && command -p mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
  stamp=$(command -p ls -il "$lib/app/bfp-lab.jar" | command -p cksum)
  archive=$cache/${stamp%% *}.jsa
  if [ -s "$archive" ]; then
    sharing=-XX:SharedArchiveFile=$archive
  else
    command -p rm -f "$cache"/*.jsa
    sharing=-XX:ArchiveClassesAtExit=$archive
  fi
fi
exec "$lib/runtime/bin/java" "$sharing" "-Xlog:cds*=off" $options -jar "$lib/app/bfp-lab.jar" "$@"
