#!/bin/sh
# Starts a one-node Slurm on loopback, runs a study through it, compares the runs with a plain
# study's, and stops Slurm. Needs root and Debian's slurm-wlm and munge. MERIT names another product.
set -eu
merit=${MERIT:-$(cd "$(dirname "$0")/.." && pwd)/merit}
for tool in munged mungekey slurmctld slurmd sbatch; do
  command -v $tool >/dev/null || {
    echo "$tool is missing. As root, run: apt-get install --no-install-recommends slurm-wlm munge" >&2
    exit 2
  }
done
"$merit" --version

work=$(mktemp -d)
daemons=
stop() {
  [ -z "$daemons" ] || kill $daemons 2>/dev/null || true
  wait
  rm -rf "$work"
}
trap stop EXIT
trap 'exit 130' INT TERM
cd "$work"
mkdir state spool

# Slurm and munge get a configuration, key and socket of their own, so an installed cluster is left alone.
export SLURM_CONF="$work/slurm.conf"
cat >"$SLURM_CONF" <<END
ClusterName=merit
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=short Nodes=localhost State=UP
END

# Polls a command for up to three minutes.
await() {
  tries=0
  until "$@" >/dev/null 2>&1; do
    tries=$((tries + 1))
    [ $tries -lt 180 ] || { echo "Gave up waiting for: $*" >&2 && tail -n 20 ./*.log >&2 && exit 1; }
    sleep 1
  done
}
node_is_idle() { [ "$(sinfo -h -o %t)" = idle ]; }
queue_is_empty() { jobs=$(squeue -h) && [ -z "$jobs" ]; }

mungekey --create --keyfile munge.key
munged --foreground --force --key-file "$work/munge.key" --socket "$work/munge.socket" \
  --pid-file "$work/munged.pid" --seed-file "$work/munge.seed" >munged.log 2>&1 &
daemons=$!
await test -S munge.socket
# Each daemon listens on the address of the host's name, so they run under the name localhost.
as_localhost='hostname localhost && exec "$@"'
unshare --uts sh -c "$as_localhost" sh slurmctld -D >slurmctld.log 2>&1 &
daemons="$! $daemons"
unshare --uts sh -c "$as_localhost" sh slurmd -D -N localhost >slurmd.log 2>&1 &
daemons="$! $daemons"
await node_is_idle

echo '{"cases": ["gaing6", "valve13_1800"], "runs": 10, "evaluations": 3000,
  "solvers": ["rga", {"id": "faga", "label": "$(touch x) \"small\"", "set": {"population": 20}}]}' >study.json
out="it's \$HOME 100%"
"$merit" study study.json --out plain
"$merit" study study.json --out "$out" --slurm --shards 3 --partition short -- --time=5
await queue_is_empty

cat "$out"/slurm/*.log
# The eighth column is the time that a run took.
cut -d, -f1-7 plain/runs.csv >expected
cut -d, -f1-7 "$out/runs.csv" | diff expected -
echo "Slurm gave the same $(($(wc -l <expected) - 1)) runs."
