#!/bin/sh
# Runs the installed Maven if that is 3.8 or newer. Otherwise it fetches a pinned release, checks it and caches it.
set -eu

version=3.9.9
sha512=a555254d6b53d267965a3404ecb14e53c3827c09c3b94b5678835887ab404556bfaf78dcfe03ba76fa2508649dca8531c74bca4d5846513522404d48e8c4ac8b
url=${MVNW_URL:-https://archive.apache.org/dist/maven/maven-3/$version/binaries/apache-maven-$version-bin.tar.gz}
cache=${XDG_CACHE_HOME:-$HOME/.cache}/unification-tutor
maven=$cache/apache-maven-$version

has() { command -v "$1" >/dev/null 2>&1; }

fail() {
  echo "mvnw: $1" >&2
  exit 1
}

fetch() {
  mkdir -p "$cache"
  work=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  echo "mvnw: fetching Maven $version" >&2
  if has curl; then
    curl -fsSL --retry 3 -o "$work/maven.tar.gz" "$url" || fail "could not fetch $url"
  elif has wget; then
    wget -q -O "$work/maven.tar.gz" "$url" || fail "could not fetch $url"
  else
    fail "install Maven 3.8 or newer, or curl or wget so that it can be fetched"
  fi
  if has sha512sum; then sum=$(sha512sum <"$work/maven.tar.gz"); else sum=$(shasum -a 512 <"$work/maven.tar.gz"); fi
  [ "${sum%% *}" = "$sha512" ] || fail "the file from $url has the wrong SHA-512, and was not used"
  tar -xzf "$work/maven.tar.gz" -C "$work"
  [ -d "$maven" ] || mv "$work/apache-maven-$version" "$maven"
  rm -rf "$work"
}

cd "$(dirname "$0")"
if has mvn && mvn -B -v 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])'; then
  exec mvn "$@"
fi
[ -x "$maven/bin/mvn" ] || fetch
exec "$maven/bin/mvn" "$@"
