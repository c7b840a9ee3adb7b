#!/usr/bin/env bash
# usage: bench/runs.sh overhead|shards|status
# Measures run folders with real processes of the `fieldgen` on the PATH. Each part takes under two minutes, on two idle cores.
set -u
dir=$(mktemp -d)
trap 'rm -rf "$dir"' EXIT

# Neither target is reached in the time. The first has very short blocks, and so the most bookkeeping.
searches=("--field 25 --length 14 --distance 8 --source random" "--field 9 --length 30 --distance 13")

tested() {
  fieldgen search --threads 1 "$@" 2>&1 >/dev/null | grep -oE '[0-9,]+ candidates' | tr -dc '0-9'
}

ratio() { awk "BEGIN { printf \"%.3f\", $1 / $2 }"; }

# Candidates for each second of CPU time in all threads, from the 45th second to the 90th, read off the progress line.
# By then .NET has recompiled the code that saves, which it does once, after 30 calls.
rate() {
  local log=$(mktemp -p "$dir") marks=()
  script -qfc "echo \$\$ >'$log.pid'; exec fieldgen search --threads 1 --time 91 $*" "$log" >/dev/null </dev/null &
  for pause in 45 45; do
    sleep $pause

    # The CPU time is read just as a new count appears.
    local size=$(stat -c %s "$log")
    while [ "$(stat -c %s "$log")" = "$size" ]; do sleep 0.005; done
    marks+=($(awk '{ print $14 + $15 }' "/proc/$(<"$log.pid")/stat"))
    marks+=($(grep -aoE '[0-9,]+ candidates' "$log" | tail -1 | tr -dc '0-9'))
  done
  wait
  echo $(((marks[3] - marks[1]) * $(getconf CLK_TCK) / (marks[2] - marks[0])))
}

# The two take turns on one core, so that the machine's changes of pace fall on both alike.
overhead() (
  local run=$(mktemp -d -p "$dir")
  taskset -cp "$core" $BASHPID >/dev/null
  rate "$@" >"$run.plain" &
  local kept=$(rate "$@" --run "$run")
  wait
  echo "$*: $kept candidates/s with a folder, $(<"$run.plain") without: $(ratio "$kept" "$(<"$run.plain")")"
)

shards() {
  local one=$(tested "$@" --time 12 --run "$(mktemp -d -p "$dir")") run=$(mktemp -d -p "$dir")
  tested "$@" --time 12 --run "$run" --shard 0/2 >"$dir/first" &
  local second=$(tested "$@" --time 12 --run "$run" --shard 1/2)
  wait
  local two=$(($(<"$dir/first") + second))
  echo "$*: $two candidates in two shards, $one in one: $(ratio "$two" "$one")"
}

status() {
  fieldgen search "$@" --time 1 --run "$dir/run" --shard 0/1000 >/dev/null 2>&1
  local saved=("$dir"/run/progress/*.json) TIMEFORMAT="$*: status of 1,000 progress files in %R s"
  for shard in {1..999}; do cp "${saved[0]}" "$dir/run/progress/$shard-of-1000.copy.json"; done
  for round in 1 2 3; do time fieldgen status "$dir/run" >/dev/null; done
  rm -r "$dir/run"
}

case "${1:-}" in
  overhead) for core in 0 1; do overhead ${searches[core]} & done; wait ;;
  shards | status) for search in "${searches[@]}"; do $1 $search; done ;;
  *) sed -n 2p "$0" >&2; exit 2 ;;
esac
