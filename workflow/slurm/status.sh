#!/usr/bin/env bash
# Tells Snakemake how a job stands. Without this it would wait for ever on one that Slurm has killed.
job=${1%%;*}
state=$(squeue --noheader --states=all --jobs="$job" --format=%T 2>/dev/null)
# The queue forgets a job some minutes after its end.
if [[ -z $state ]]; then
    state=$(sacct --noheader --allocations --parsable2 --jobs="$job" --format=State 2>/dev/null)
fi
case $state in
COMPLETED) echo success ;;
PENDING | CONFIGURING | RUNNING | COMPLETING | SUSPENDED | REQUEUE* | RESIZING) echo running ;;
*) echo failed ;;
esac
