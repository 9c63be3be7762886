#!/bin/sh
folder=$(dirname "$(readlink -f "$0")")
ELECTRON_RUN_AS_NODE=1 exec "$folder/blitsnip-app" "$folder/resources/app.asar/dist/cli.cjs" "$@"
