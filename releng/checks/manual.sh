#!/usr/bin/env bash
# Runs the commands that the manual shows: each line of a "sh" block that starts with
# "./vanatta COMMAND". A page's commands run in order, in an empty folder beside a copy of examples/.
# It also follows each link to a page or a picture of the checkout.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
passed=0
failed=0

commands_of() {
  awk '/^```/ { inside = ($0 == "```sh"); next }
       inside { line = line $0; if (sub(/\\$/, "", line)) next
                if (line ~ /^\.\/vanatta +(--help|[a-z]+)( |$)/) print line; line = "" }' "$1"
}

for page in "$root/README.md" "$root"/docs/*.md; do
  folder=$scratch/$(basename "$page")
  mkdir "$folder"
  cp -R "$root/examples" "$folder/"
  ln -s "$root/vanatta" "$folder/vanatta"
  while IFS= read -r command; do
    if (cd "$folder" && bash -o pipefail -c "$command") </dev/null >"$scratch/log" 2>&1; then
      passed=$((passed + 1))
    else
      failed=$((failed + 1))
      echo "${page#"$root/"}: $command" >&2
      tail -n 5 "$scratch/log" >&2
    fi
  done < <(commands_of "$page")
  while IFS= read -r link; do
    if [ ! -e "$(dirname "$page")/$link" ]; then
      failed=$((failed + 1))
      echo "${page#"$root/"}: there is no $link" >&2
    fi
  done < <(grep -oE '\]\([^):#]+[)#]' "$page" | sed 's/^..//; s/.$//')
done

echo "manual: $passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
