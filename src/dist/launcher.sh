#!/bin/sh
# Stands in for jpackage's Linux launcher, which queries the package database at every start and so takes 0.2 s longer.
self=$(command -p readlink -f "$0")
lib=${self%/*/*}/lib
options=
while IFS== read -r key value; do
  [ "$key" = java-options ] && options="$options $value"
done < "$lib/app/bfp-lab.cfg"
exec "$lib/runtime/bin/java" $options -jar "$lib/app/bfp-lab.jar" "$@"
