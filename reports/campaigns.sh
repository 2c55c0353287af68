#!/usr/bin/env bash
# Makes the runs behind the reports, in runs/. Started again, it makes only the missing ones.
# Usage: HYBRID_BENCHMARKS=FOLDER reports/campaigns.sh [optimum|latency|windows|robust|fleets|prizes|claims]...
set -euo pipefail
data=$(cd "${HYBRID_BENCHMARKS:?name the folder of public instances; see instances/README.md}" && pwd)
cd "$(dirname "$0")/.."
made=runs/instances
published=instances/published.csv
mkdir -p $made

# Runs a campaign as two shards side by side, each on one thread, and reports on the folder.
bench() {
    local out=runs/$1
    shift
    ./hybrid bench "$@" --out "$out" --quiet --shard 1/2 &
    ./hybrid bench "$@" --out "$out" --quiet --shard 2/2
    wait $!
    ./hybrid report "$out" >/dev/null
}

# Writes an instance, and prints its path.
generate() {
    local file=$made/$1
    shift
    ./hybrid generate "$@" >"$file"
    echo "$file"
}

# INSTANCES sets the number of each size. The cap is three times the course report's mean for FI+ at 20 customers.
optimum() {
    local size seed file small=() all=()
    for size in 5 10 15 20 25 50; do
        for seed in $(seq "${INSTANCES:-8}"); do
            file=$(generate "uniform-$size-s$seed.tsp" --customers $size --seed "$seed")
            all+=("$file")
            if [ $size -le 10 ]; then small+=("$file"); fi
        done
    done
    bench optimum-search "${all[@]}" --engines portfolio,ms-gvns,gils-rvnd --target optimum --runs 10
    bench optimum-models "${small[@]}" --engines cp-sat:fi,cp-sat:fi+,cp-sat:ns --target optimum --runs 1 --budget 60
    bench optimum-starts "${all[@]}" --target optimum --runs 1 --budget 60 \
        --engines cp-sat:fi+,cp-sat:fi+:start=greedy,cp-sat:fi+:start=heuristic,cp-sat:start=heuristic
}

latency() {
    bench latency "$data"/trp/TRP-S{500,1000}-R{1..4}.trp --engines search,ms-gvns,gils-rvnd --limits 1,2,5,10 \
        --runs 1 --best-known $published
}

windows() {
    local known=(--best-known $published)
    local objective files=("$data"/tsptw/{AFG/rbg{067a,193}.tw,DaSilva/n{200,400}w200.001.txt}
        "$data"/tsptw/{Dumas/n{100w60,200w40},Gendreau/n{60w180,100w160}}.001.txt
        "$data"/tsptw/OhlmannThomas/{n150w160.001,n200w120.003}.txt)
    for objective in cost makespan duration slack; do
        # No slack is published for single files, so its gaps are from the best of all runs.
        if [ $objective = slack ]; then known=(); fi
        bench "windows-$objective" "${files[@]}" --objective $objective --engines portfolio,gvns-s,gvns-q \
            --runs 1 --budget 3 "${known[@]}"
    done
}

robust() {
    local kind budget name files
    for kind in proportional independent; do
        for budget in 20 40 60; do
            files=()
            for name in n{20,40,60,80}w{120,160,200}.001; do
                files+=("$(generate "$name-$kind-$budget.tsp" --robust $kind --delay-budget $budget \
                    --from "$data/tsptw/Gendreau/$name.txt")")
            done
            bench "robust-$kind-$budget" "${files[@]}" --engines portfolio,gvns-s --runs 1 --budget 5
        done
    done
}

# A multiple of the distance from the first node to the farthest one, rounded up.
farthest() {
    awk -v factor="$2" '/_SECTION/ { nodes = /NODE_COORD/; next }
        nodes { if (!seen++) { x = $2; y = $3 } d = sqrt(($2 - x) ^ 2 + ($3 - y) ^ 2); if (d > most) most = d }
        END { printf "%.4f", factor * most + 0.0001 }' "$1"
}

fleets() {
    local factor entry file size small=() large=()
    for factor in 2 2.5 3; do
        for entry in E-n30-k4:4 E-n51-k5:5 E-n76-k10:10 P-n40-k5:5 P-n55-k7:7 P-n76-k4:4 Tai75a:10 Tai100a:11 Tai150a:15; do
            file=$data/cvrp/${entry%:*}.vrp
            ./hybrid bench "$file" --vehicles "${entry#*:}" --ignore capacity --rounding none --quiet \
                --max-length "$(farthest "$file" $factor)" --engines portfolio,vns-ts --runs 1 --budget 2 --threads 2 \
                --out runs/fleets-public
        done
        for size in 30 40 50 60 70 80; do
            file=$(generate "fleet-$size-x$factor.vrp" --customers $((size - 1)) --vehicles $((size / 5)) \
                --length-factor $factor)
            if [ $size -le 50 ]; then small+=("$file"); fi
            large+=("$file")
        done
    done
    ./hybrid report runs/fleets-public >/dev/null
    bench fleets-generated "${large[@]}" --engines portfolio,vns-ts --runs 1 --budget 4
    bench fleets-proofs "${small[@]}" --engines portfolio --runs 1 --budget 60
}

prizes() {
    local vehicles file
    for vehicles in 2 4; do
        bench prizes "$data"/toptw/cordeau/pr{0,1}{2,4,6}.txt --objective prize --vehicles $vehicles --rounding floor2 \
            --engines portfolio,ms-ils --runs 1 --budget 10 --best-known $published
    done
    # The "OPT" case: each file with the fleet of its header.
    for vehicles in $(for file in "$data"/toptw/solomon/*.txt; do fleet_of "$file"; done | sort -nu); do
        local files=()
        for file in "$data"/toptw/solomon/*.txt; do
            if [ "$(fleet_of "$file")" = "$vehicles" ]; then files+=("$file"); fi
        done
        ./hybrid bench "${files[@]}" --vehicles "$vehicles" --engines portfolio --runs 1 --threads 2 --quiet \
            --out runs/prizes-whole
    done
    ./hybrid report runs/prizes-whole >/dev/null
}

# The second number of the header, which some files break across lines.
fleet_of() {
    awk '{ for (at = 1; at <= NF; at++) if ($at ~ /[0-9]/ && ++seen == 2) { print $at + 0; exit } }' "$1"
}

# Table 16 of Ban, Nguyen and Nguyen, and their length limits.
claims() {
    local number=0 value
    for value in 32680 31598 32390 35208 32598 34159 33375 32479 34167 31605; do
        ./hybrid verify "$data/trp/TRP-S100-R$((++number)).trp" --claim $value --budget 60 --json --quiet || true
    done >runs/claims.jsonl
    local factor file=$data/cvrp/P-n76-k4.vrp
    for factor in 2 2.5; do
        ./hybrid solve "$file" --vehicles 4 --ignore capacity --rounding none --open --budget 60 --json --quiet \
            --max-length "$(farthest "$file" $factor)" || true
    done >runs/limits.jsonl
}

if [ $# -eq 0 ]; then set -- optimum latency windows robust fleets prizes claims; fi
for campaign in "$@"; do
    case $campaign in
        optimum | latency | windows | robust | fleets | prizes | claims) "$campaign" ;;
        *) echo "There is no campaign $campaign." >&2 && exit 2 ;;
    esac
done
