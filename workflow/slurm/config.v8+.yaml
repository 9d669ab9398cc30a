# A profile for Snakemake 8 and later, which read this file in place of config.yaml. It needs the package
# snakemake-executor-plugin-cluster-generic. Add your site's --partition or --account to the sbatch line.
executor: cluster-generic
cluster-generic-submit-cmd: >-
  mkdir -p slurm-logs && sbatch --parsable --job-name=motifgrep --output=slurm-logs/%j.out
  --cpus-per-task={threads} --mem={resources.mem_mb} --time={resources.runtime}
cluster-generic-status-cmd: status.sh
cluster-generic-cancel-cmd: cancel.sh
default-resources:
  - mem_mb=1000
  # With its unit: Snakemake 9.16.3 to 9.19 takes a bare number for seconds.
  - "runtime='60m'"
jobs: 100
latency-wait: 30
keep-going: true
rerun-incomplete: true
