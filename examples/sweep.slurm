#!/bin/bash
# Runs a sweep as a Slurm job array, with one part of it for each task.
#
#   sbatch sweep.slurm             all the parts
#   sbatch --array=3 sweep.slurm   part 3 again, alone
#   bash sweep.slurm join          the parts, joined into sweep.csv
#
# A part's file appears only when it is complete, and a part that was cut short goes on
# from its last row. Each is stamped with its inputs, so parts of another sweep are not joined.
#SBATCH --job-name=sir-sweep
#SBATCH --array=1-8
#SBATCH --cpus-per-task=1
#SBATCH --time=00:30:00
#SBATCH --output=sweep-%a.log
set -euo pipefail

# The number of parts is fixed here, not taken from the array, so that a part run alone is the same part.
PARTS=8
SIR_JAR=${SIR_JAR:-sir-cli.jar}

SWEEP=(sweep town.toml --seed 7 --vary beta=0.04:0.12:0.02 --vary lockdown.reduction=0:0.9:0.3 --runs 5)
# Every file that the sweep reads. Add any map or edge list that the scenario names.
INPUTS=(town.toml "$SIR_JAR")

inputs=$({ echo "$PARTS ${SWEEP[*]}"; cat "${INPUTS[@]}"; } | cksum)
stamp() { echo "$inputs $(cksum <"sweep-$1.csv")"; }

if [ "${1:-}" = join ]; then
  for part in $(seq "$PARTS"); do
    if [ ! -f "sweep-$part.csv" ]; then
      fault="is missing"
    elif [ ! -f "sweep-$part.stamp" ] || [ "$(cat "sweep-$part.stamp")" != "$(stamp "$part")" ]; then
      fault="is from an earlier submission with other inputs"
    else
      continue
    fi
    echo "Part $part $fault. Run it with: sbatch --array=$part sweep.slurm" >&2
    exit 1
  done
  { head -n 1 sweep-1.csv; for part in $(seq "$PARTS"); do tail -n +2 "sweep-$part.csv"; done; } > sweep.csv
  exit
fi

part=$SLURM_ARRAY_TASK_ID
rm -f "sweep-$part.stamp"
java -Xmx512m -jar "$SIR_JAR" "${SWEEP[@]}" \
  --part "$part/$PARTS" --threads "${SLURM_CPUS_PER_TASK:-1}" --output "sweep-$part.csv"
stamp "$part" >"sweep-$part.stamp"
