#!/bin/sh
# Fills in a file of records from a release's jar:  sh record.sh sir-cli.jar 1.0.0/grid.records
# Lines that start with "=", "~" or "#" are kept, and each command's output is put below it. See RecordsTest.
set -euf
jar=$(realpath "$1")
cd "$(dirname "$2")"
file=$(basename "$2")
grep '^[=~#] ' "$file" | while read -r mark words; do
  echo "$mark $words"
  # shellcheck disable=SC2086 # The words are the command's arguments.
  [ "$mark" = '#' ] || java -jar "$jar" $words </dev/null 2>/dev/null
done >"$file.new"
mv "$file.new" "$file"
