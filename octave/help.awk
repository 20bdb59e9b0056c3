# Writes a DEFINE of gateway.cc for each of matlab/functions/*.m, so that both hosts show one help text.
function name_of(file) {
    gsub(/.*\/|\.m$/, "", file)
    return file
}
BEGIN {
    # MATLAB's help turns capitals into the real names; Octave's does not.
    spelling["FLIP"] = "flip"
    spelling["SIZE"] = "size"
    for (k = 1; k < ARGC; k++) spelling[toupper(name_of(ARGV[k]))] = name_of(ARGV[k])
}
FNR == 1 {
    printf "DEFINE(%s, %s, R\"help(", name_of(FILENAME), toupper(name_of(FILENAME))
    reading = 1
    next
}
reading && sub(/^ *%/, "") {
    for (rest = $0; match(rest, /[A-Z]+/); rest = substr(rest, RSTART + RLENGTH)) {
        word = substr(rest, RSTART, RLENGTH)
        printf "%s%s", substr(rest, 1, RSTART - 1), (word in spelling ? spelling[word] : word)
    }
    print rest
    next
}
reading {
    print ")help\")"
    reading = 0
}
