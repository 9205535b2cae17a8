#!/usr/bin/env bash
# Gradescope runs this once, as it builds the autograder's image. The marker needs Node.js 20 or later.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
if [ -d "$here/source" ]; then here+=/source; fi

is_recent() { "$1" -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; }

if ! is_recent node; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install --yes nodejs npm
fi

# Ubuntu's own may be too old, but its npm can fetch a newer one.
if ! is_recent node; then
  npm install --prefix "$here/runtime" "node-linux-$(node --print process.arch)@22"
  is_recent "$here/runtime/node_modules/.bin/node"
fi
