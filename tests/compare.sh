#!/usr/bin/env bash
# Compares the C, the diagnostics and the exit status of two builds of p2c, at each check level.
#   bash tests/compare.sh OLD NEW [FOLDER...]
# The inputs are the Pascal files under tests, examples and benches, or else under each FOLDER.
# FLAGS adds flags to every run. The runtime's own text is left out of the comparison.
set -euo pipefail

# translation P2C FILE LEVEL
translation() {
    local flags=() dialect
    for dialect in iso classic turbo; do
        [[ $2 == */$dialect/* ]] && flags=(--dialect "$dialect")
    done
    if [[ -f ${2%.*}.args ]]; then
        mapfile -t -O "${#flags[@]}" flags < <(sed 's/\(^\| \)--\( .*\|$\)//' "${2%.*}.args" | xargs -rn1 printf '%s\n')
    fi
    # shellcheck disable=SC2086 # FLAGS holds several words
    (cd "$(dirname "$2")" && "$1" "${flags[@]}" ${FLAGS:-} --checks "$3" "$(basename "$2")" 2>&1 || echo "status $?") |
        sed '/^\/\* ======== The p2c runtime/,/^\/\* ======== The translation/d'
}

# compare FILE
compare() {
    local level difference
    for level in none standard full; do
        if ! difference=$(diff -a <(translation "$OLD" "$1" $level) <(translation "$NEW" "$1" $level)); then
            printf '=== %s, --checks %s\n%s\n' "$1" $level "$difference"
            failed=1
        fi
    done
    return "${failed:-0}"
}

OLD=$(realpath "$1") NEW=$(realpath "$2")
shift 2
export OLD NEW
export -f translation compare
(($# > 0)) || set -- "$(dirname "$0")"/{.,../examples,../benches}
# shellcheck disable=SC2016 # the inner shell expands it
find "$@" -type f -iname '*.pas' -print0 | sort -z | xargs -0 -n1 -P "$(nproc)" bash -c 'compare "$0"'
echo 'no difference'
