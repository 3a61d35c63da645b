#!/usr/bin/env bash
# Runs `animate --slurm` on a real cluster of one node, which lives in a temporary folder and listens on 127.0.0.1.
# Needs root, and Debian's slurmctld, slurmd, slurm-client and munge.
# Usage: tests/interop/slurm.sh [EXECUTABLE], after `dotnet publish src/Renderer.Cli -c Release -o artifacts/penumbra`.
set -euo pipefail
penumbra=$(realpath "${1:-$(dirname "$0")/../../artifacts/penumbra/penumbra}")
[ "$(id -u)" = 0 ] || { echo "slurmd has to run as root; use sudo" >&2; exit 2; }
# With NoInAddrAny the daemons listen on the address of the host's name.
[ "$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')" = 127.0.0.1 ] ||
  { echo "the host's name has to resolve to 127.0.0.1; see /etc/hosts" >&2; exit 2; }
folder=$(mktemp -d)
daemons=()

# Whatever cluster the caller's environment names, only ours is spoken to.
unset "${!SLURM_@}" "${!SBATCH_@}" "${!SQUEUE_@}" "${!SCANCEL_@}" "${!SINFO_@}"
export SLURM_CONF=$folder/slurm.conf

# Tries a command for up to 20 seconds.
await() {
  local deadline=$((SECONDS + 20))
  until "$@" >/dev/null 2>&1; do
    [ $SECONDS -lt $deadline ] || return 1
    sleep 0.1
  done
}
no_jobs() { [ -z "$(timeout 5 squeue --noheader)" ]; }
node_is_idle() { [ "$(timeout 5 sinfo --noheader --format=%T)" = idle ]; }

stop() {
  set +e
  if [ ${#daemons[@]} = 3 ]; then
    timeout 5 scancel --partition=test
    await no_jobs
  fi
  for ((i = ${#daemons[@]} - 1; i >= 0; i--)); do
    kill "${daemons[i]}"
    timeout 5 tail --pid="${daemons[i]}" --sleep-interval=0.1 -f /dev/null || kill -KILL "${daemons[i]}"
  done 2>/dev/null
  rm -rf "$folder"
}
trap stop EXIT
trap 'exit 130' INT TERM HUP

fail() {
  echo "FAIL  $1"
  tail -n 20 "$folder"/*.log
  exit 1
}
check() {
  "${@:2}" || fail "$1"
  echo "pass  $1"
}
said() { grep -qF -- "$1" "$folder/penumbra.log"; }

# Runs `penumbra animate`, and succeeds if its exit status is the first argument.
animate() {
  local status=0
  timeout 40 "$penumbra" animate "${@:2}" >"$folder/job" 2>"$folder/penumbra.log" || status=$?
  [ $status = "$1" ]
}

# Ports below those that the kernel hands out, and away from those of a Slurm that may be installed.
port=$((20000 + RANDOM % 5000 * 2))
cat >"$SLURM_CONF" <<CONF
ClusterName=penumbra
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmctldPort=$port
SlurmdPort=$((port + 1))
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$folder/munge.socket
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4
PartitionName=test Nodes=localhost Default=YES State=UP
CONF

# munged insists that everyone can reach its socket.
chmod 755 "$folder"
mkdir "$folder/state" "$folder/spool"
mungekey --create --keyfile="$folder/munge.key"
munged --foreground --key-file="$folder/munge.key" --socket="$folder/munge.socket" \
  --pid-file="$folder/munged.pid" --seed-file="$folder/munge.seed" >"$folder/munged.log" 2>&1 &
daemons+=($!)
await test -S "$folder/munge.socket" || fail "munged starts"
slurmctld -D >"$folder/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N localhost >"$folder/slurmd.log" 2>&1 &
daemons+=($!)
check "the cluster starts" await node_is_idle

work="$folder/it's \"50%j\" of \$HOME #1"
mkdir "$work"
cd "$work"
cat >scene.yaml <<'SCENE'
version: 1
camera: {position: [1, 2, 4], look_at: [0, 0.4, 0], fov: 40}
image: {width: 96, height: 64}
animation: {frames: 7}
lights:
  - {type: rect, center: [1, 3, 1], size: [1, 1], look_at: [0, 0, 0], radiance: 20}
objects:
  - {type: box, min: [-2, -0.1, -2], max: [2, 0, 2]}
  - type: box
    min: [-0.3, 0.2, -0.3]
    max: [0.3, 0.8, 0.3]
    keyframes: [{frame: 1, translate: [-1, 0, 0]}, {frame: 7, translate: [1, 0, 0]}]
SCENE
same_frames() { for frame in local/*.png; do cmp "$frame" "$1/${frame##*/}" || return; done; }
logs_are_in() {
  for shard in $(seq "$2"); do grep -q 'shard finished' "$1/$(<"$folder/job")-$shard.log" || return; done
}

check "a local run" animate 0 scene.yaml -o 'local/##.png' --video local.gif
check "three shards" animate 0 scene.yaml -o 'farm/##.png' --video farm.gif --slurm --shards 3 --wait
check "their frames are those of the local run" same_frames farm
check "so is the video" cmp local.gif farm.gif
check "each has a log" logs_are_in farm/slurm-logs 3

odd=$'back\\slash %a\nnew line'
check "a folder with a backslash and a newline" animate 0 scene.yaml -o "$odd/##.png" --slurm --shards 2 --wait
check "its frames are those of the local run" same_frames "$odd"
check "its logs are there" logs_are_in "$odd/slurm-logs" 2

comment="it's \"a\" \\ \$b #c"
check "a dry run" animate 0 scene.yaml -o 'dry/##.png' --slurm --shards 2 --sbatch "comment=$comment" --dry-run
mkdir -p dry/slurm-logs
job=$(timeout 40 sbatch --parsable <"$folder/job")
echo "$job" >"$folder/job"
check "sbatch reads its script's options as they were given" [ "$(squeue -h -t all -j "${job}_1" -o %k)" = "$comment" ]
check "the script runs as it is" await logs_are_in dry/slurm-logs 2
check "its frames are those of the local run" same_frames dry

# A folder stands where a frame of the last shard belongs.
mkdir -p broken/06.png
check "a failed shard gives exit status 1" animate 1 scene.yaml -o 'broken/##.png' --slurm --shards 3 --wait
check "it is named" said "shard 3/3 failed"
check "its log is shown" said "06.png: cannot be written"
check "the others are not blamed" said "1 of 3 shards failed"

check "a refused job gives exit status 2" animate 2 scene.yaml -o 'none/##.png' --slurm --sbatch partition=none
check "sbatch's reason is shown" said "invalid partition"

animate 1 scene.yaml -o 'held/##.png' --slurm --shards 2 --wait --sbatch hold &
await said "submitted job" || fail "a held job is submitted"
scancel "$(<"$folder/job")"
check "a job cancelled before it starts gives exit status 1" wait $!
check "both shards are reported" said "2 of 2 shards failed"
