#!/usr/bin/env bash
# Cancels jobs, each named as `sbatch --parsable` printed it: JOB, or JOB;CLUSTER, which scancel does not take.
declare -A jobs_of
for word in "$@"; do
    IFS=';' read -r job cluster <<<"$word"
    jobs_of[";$cluster"]+=" $job"
done
# One call for each cluster, because Snakemake waits only two seconds.
status=0
for key in "${!jobs_of[@]}"; do
    cluster=${key#;}
    read -ra jobs <<<"${jobs_of[$key]}"
    scancel ${cluster:+"--clusters=$cluster"} "${jobs[@]}" || status=1
done
exit $status
