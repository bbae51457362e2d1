#!/bin/sh
# Runs a command in a network of its own, in which every address leads to loopback. act needs that: whatever its options,
# it opens a socket to a public address to learn its own. Where no such network can be made, the tests do not start act.
if unshare --map-root-user --net ip link set lo up 2>/dev/null; then
  exec unshare --map-root-user --net sh -c 'ip link set lo up && ip route add local default dev lo && exec "$@"' sh "$@"
fi
exec "$@"
