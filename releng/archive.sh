#!/bin/sh
# archive.sh FOLDER ARCHIVE: packs the first product under FOLDER as merit/, in a .tar.gz or a .zip.
set -eu
# Tycho wraps a macOS product in an .app, which has no native launcher and so would not open.
product=$(dirname "$(find "$1" -type f -name merit | sort | head -n 1)")
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

cp -R "$product" "$stage/merit"
# p2's records name the machine that built them, and nothing in the product reads them.
rm -rf "$stage/merit/p2" "$stage/merit/artifacts.xml"
mkdir -p "$stage/merit/dropins"
case $2 in
  *.zip) "${JAVA_HOME:+$JAVA_HOME/bin/}jar" --create --no-manifest --file "$2" -C "$stage" merit ;;
  *) tar -czf "$2" -C "$stage" merit ;;
esac
