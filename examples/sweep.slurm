#!/bin/bash
# Runs a sweep as a Slurm job array, with one part of it for each task.
#
#   sbatch sweep.slurm             all the parts
#   sbatch --array=3 sweep.slurm   part 3 again, alone
#   bash sweep.slurm join          the parts, joined into sweep.csv
#
# A part's file appears only when it is complete, so a missing file is a failed part.
#SBATCH --job-name=sir-sweep
#SBATCH --array=1-8
#SBATCH --cpus-per-task=1
#SBATCH --time=00:30:00
#SBATCH --output=sweep-%a.log
set -euo pipefail

# The number of parts is fixed here, not taken from the array, so that a part run alone is the same part.
PARTS=8
SIR_JAR=${SIR_JAR:-sir-cli.jar}

if [ "${1:-}" = join ]; then
  for part in $(seq "$PARTS"); do
    if [ ! -f "sweep-$part.csv" ]; then
      echo "Part $part is missing. Run it with: sbatch --array=$part sweep.slurm" >&2
      exit 1
    fi
  done
  { head -n 1 sweep-1.csv; for part in $(seq "$PARTS"); do tail -n +2 "sweep-$part.csv"; done; } > sweep.csv
  exit
fi

java -Xmx512m -jar "$SIR_JAR" sweep town.toml --seed 7 \
  --vary beta=0.04:0.12:0.02 --vary lockdown.reduction=0:0.9:0.3 --runs 5 \
  --part "$SLURM_ARRAY_TASK_ID/$PARTS" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --output "sweep-$SLURM_ARRAY_TASK_ID.csv"
