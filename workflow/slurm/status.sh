#!/usr/bin/env bash
# Tells Snakemake how a job stands. Without this it would wait for ever on one that Slurm has killed.
# "failed" makes Snakemake delete the job's outputs, so it is the answer only when the job is surely over.

# `sbatch --parsable` prints JOB, or JOB;CLUSTER.
IFS=';' read -r job cluster <<<"$1"

# Sets `state` from the last line of a command's answer. `gone` matches the error that means "no record".
# After any other error, such as a time-out, the job counts as running, and Snakemake asks again.
ask() {
    local gone=$1 answer
    shift
    if answer=$(LC_ALL=C "$@" --noheader --jobs="$job" ${cluster:+"--clusters=$cluster"} 2>&1); then
        # This leaves out warnings, the line "CLUSTER: name", and the end of "CANCELLED by 1000".
        state=$(sed -nE 's/^([A-Z_]+)( .*)?$/\1/p' <<<"$answer" | tail -n 1)
    elif [[ ! $answer =~ $gone ]]; then
        echo "No state of job $job yet: $answer" >&2
        echo running
        exit
    fi
}

state=
ask 'Invalid job id' squeue --states=all --format=%T
# The queue forgets a job some minutes after its end.
[[ -n $state ]] || ask 'storage is disabled|command not found' sacct --allocations --parsable2 --format=State

# Slurm adds states of live jobs from time to time, so it is the ends that are listed.
case $state in
COMPLETED) echo success ;;
BOOT_FAIL | CANCELLED | DEADLINE | FAILED | NODE_FAIL | OUT_OF_MEMORY | PREEMPTED | TIMEOUT | '') echo failed ;;
*) echo running ;;
esac
