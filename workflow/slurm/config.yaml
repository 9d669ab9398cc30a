# A profile for Snakemake 7. Add your site's --partition or --account to the sbatch line.
cluster: >-
  mkdir -p slurm-logs && sbatch --parsable --job-name=motifgrep --output=slurm-logs/%j.out
  --cpus-per-task={threads} --mem={resources.mem_mb} --time={resources.runtime}
cluster-status: status.sh
cluster-cancel: cancel.sh
default-resources:
  - mem_mb=1000
  - runtime=60
jobs: 100
latency-wait: 30
keep-going: true
rerun-incomplete: true
