#!/bin/sh
app=$(dirname "$(readlink -f "$0")")/blitsnip-app
# A command shows no page, so it needs neither a display nor the sandbox. An app that it starts gets both.
exec "$app" --ozone-platform=headless --no-sandbox --no-zygote --log-level=3 -- "$@"
