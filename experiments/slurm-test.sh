#!/usr/bin/env bash
# Tests 'ballast experiment submit' against a one-node Slurm cluster of its own, which listens only on loopback.
# On Debian it needs the packages slurmctld, slurmd, slurm-client, munge and python3. It takes about a minute.
set -euo pipefail
PATH=$PATH:/usr/sbin
ballast=$(cd "$(dirname "$0")/.." && pwd)/ballast
port=${BALLAST_SLURM_PORT:-16817}

fail() { echo "FAILED: $*" >&2; exit 1; }
await() {
    for _ in $(seq 600); do
        if "$@"; then return; fi
        sleep 0.2
    done
    fail "gave up waiting for $*"
}
node_is_idle() { [ "$(sinfo --noheader --format=%t 2> /dev/null)" = idle ]; }
queue_is_empty() { [ -z "$(squeue --noheader)" ]; }
some_run_has_ended() { compgen -G "$out/pending/*.json" > /dev/null; }
rows() { echo $(($(wc -l < "$out/results.csv") - 1)); }

for tool in munged slurmctld slurmd sbatch; do
    command -v $tool > /dev/null || fail "$tool is not installed"
done
# The daemons listen on the address of this machine's name.
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')
[[ $address == 127.* ]] || fail "$(hostname) is not a loopback address, so the cluster would be open to the network"
"$ballast" --version

work=$(mktemp -d)
daemons=()
finish() {
    if [ ${#daemons[@]} -gt 0 ]; then
        timeout 10 scancel --user="$(id -un)" 2> /dev/null || true
        kill "${daemons[@]}" 2> /dev/null || true
        wait
    fi
    rm -rf "$work"
}
export SLURM_CONF=$work/slurm.conf
trap finish EXIT
mkdir "$work/state" "$work/spool" "$work/scratch"
cat > "$SLURM_CONF" << END
ClusterName=ballast
SlurmctldHost=localhost($address)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MaxArraySize=3
NodeName=localhost NodeAddr=$address CPUs=2 RealMemory=8000
PartitionName=main Nodes=localhost Default=YES
PartitionName=short Nodes=localhost MaxTime=5
END
(umask 077 && head -c 128 /dev/urandom > "$work/munge.key")
chmod 711 "$work"
munged --foreground --key-file="$work/munge.key" --socket="$work/munge.socket" --pid-file="$work/munge.pid" \
    --seed-file="$work/munge.seed" 2> "$work/munge.log" &
daemons+=($!)
await test -S "$work/munge.socket"
slurmctld -D > "$work/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N localhost > "$work/slurmd.log" 2>&1 &
daemons+=($!)
await node_is_idle

# Every name here would do harm, or get lost, if a shell or Slurm read it as anything but text.
cd "$work"
out="$work/it's \$(touch injected) 100%a"
export BALLAST_JAVA_OPTS=-Djava.io.tmpdir=$work/scratch
printf 'job,nominal,due\na,2,1\nb,1,2\n' > "\$(touch injected).csv"
cp "$(dirname "$ballast")/experiments/examples/edd.py" "it's \$(touch injected).py"
cat > study.yaml << 'END'
problem: tardiness
instances:
  - generate: {jobs: 60, range: 0.2, tardiness: 0.8, uncertainty: 10, replicates: 3}
  - files: '*.csv'
algorithms:
  - lin1
  - {label: edd, command: [python3, "it's $(touch injected).py", "{instance}", "{result}"]}
timeLimit: 2
heap: 512m
END

echo "An option that sbatch refuses is reported"
if "$ballast" experiment submit study.yaml --output "$out" -- --partition=nowhere 2> error.txt; then fail "it was accepted"; fi
grep -q 'sbatch failed.*partition' error.txt || fail "$(cat error.txt)"

echo "A task that would outlast its partition's limit is refused"
if "$ballast" experiment submit study.yaml --output "$out" -- -p short 2> error.txt; then fail "it was accepted"; fi
grep -q 'ask for 17 minutes, but the partition allows 5' error.txt || fail "$(cat error.txt)"

echo "Eight runs fit an array of three, and options reach sbatch"
"$ballast" experiment submit study.yaml --output "$out" --workers 1 -- --hold --comment='two words' | grep '8 runs as the 3 tasks'
job=$(squeue --noheader --format=%F | head -n 1)
scontrol show job "$job" > job.txt
grep -q 'Comment=two words' job.txt || fail "the comment is lost"
grep -q 'ArrayTaskId=0-2%1' job.txt || fail "the array is not 0-2%1"

echo "The folder takes no second study while the job is queued"
for command in submit run; do
    if "$ballast" experiment $command study.yaml --output "$out" 2> error.txt; then fail "$command went ahead"; fi
    grep -q "Slurm job $job has not ended" error.txt || fail "$(cat error.txt)"
done

echo "A cancelled job keeps what it has finished"
scontrol release "$job"
await some_run_has_ended
scancel "$job"
await queue_is_empty
"$ballast" experiment report "$out" | grep '^missing'
kept=$(rows)
if [ "$kept" -lt 1 ] || [ "$kept" -gt 7 ]; then fail "$kept rows were kept"; fi

echo "The same command submits the rest"
BALLAST_CPLEX_JAR="it's.jar" "$ballast" experiment submit study.yaml --output "$out" -- --export=NONE | grep "Submitted $((8 - kept)) runs"
grep -q 'export BALLAST_CPLEX_JAR=' "$out"/slurm/*/job.sh || fail "CPLEX's variable is lost"
await queue_is_empty
"$ballast" experiment report "$out" > /dev/null
[ "$(rows)" = 8 ] || fail "there are $(rows) rows"
[ "$(grep -c ',passed,' "$out/results.csv")" = 8 ] || fail "not every solution passed its re-check"
"$ballast" experiment submit study.yaml --output "$out" | grep 'all the runs already'

compgen -G "$out/slurm/*/task-0.log" > /dev/null || fail "the tasks' logs are missing"
[ -z "$(find "$work" -name injected)" ] || fail "a name was run as a command"
[ -z "$(ls -A "$work/scratch")" ] || fail "a temporary folder is left"
echo "Passed"
