#!/bin/sh
# fill.sh PROGRAM TEMPLATE PAGE: writes the man page, with the synopsis and the options from PROGRAM's --help.
set -eu
program=$1

all_help() {
    "$program" --help
    for command in $("$program" --help | sed -nE 's/^  omegah ([a-z]+)  .*/\1/p'); do
        "$program" "$command" --help
    done
}

# Each option stands once, under the first heading that has it.
all_help | awk -v template="$2" '
    function roff(s) {
        gsub(/-/, "\\-", s)
        gsub("\047", "\\(aq", s)
        return s
    }
    function end_option() {
        if (name != "" && !(name in seen)) {
            if (heading != "")
                options = options ".SS " heading "\n"
            options = options ".TP\n" title "\n\\&" roff(help) "\n"
            seen[name] = 1
            heading = ""
        }
        name = ""
    }
    /^Usage: / {
        command = $3 ~ /^\[/ ? "" : " " $3
        operands = substr($0, index($0, "["))
        synopsis = synopsis (synopsis == "" ? "" : ".br\n") ".B omegah" command "\n" roff(operands) "\n"
    }
    name != "" && /^          / {
        sub(/^ +/, "")
        help = help (help == "" ? "" : " ") $0
        next
    }
    { end_option() }
    /^[A-Z][A-Za-z ]*:$/ {
        heading = substr($0, 1, length($0) - 1)
        if (heading == "Options")
            heading = command == "" ? "General" : "Of omegah" command
    }
    /^  (-.,|   ) --/ {
        head = substr($0, 7)
        help = ""
        gap = index(head, "  ")
        if (gap > 0) {
            help = substr(head, gap)
            sub(/^ +/, "", help)
            head = substr(head, 1, gap - 1)
        }
        words = split(head, word, " ")
        name = word[1]
        title = ($1 == name ? "" : "\\fB" roff(substr($1, 1, 2)) "\\fR, ") "\\fB" roff(name) "\\fR"
        if (words > 1)
            title = title " \\fI" roff(substr(head, length(name) + 2)) "\\fR"
    }
    END {
        while ((getline line < template) > 0)
            printf "%s", line == "@SYNOPSIS@" ? synopsis : line == "@OPTIONS@" ? options : line "\n"
    }' >"$3"
