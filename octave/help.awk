# Turns the help comments of matlab/functions/*.m into C++ strings, so that both hosts show one text.
FNR == 1 {
    name = FILENAME
    gsub(/.*\/|\.m$/, "", name)
    printf "static const char %s_help[] = R\"help(", name
    reading = 1
    next
}
reading && sub(/^ *%/, "") {
    # MATLAB's help turns capitals into the real names; Octave's does not.
    gsub(/BITREVORDER/, "bitrevorder"); gsub(/DIGITREVORDER/, "digitrevorder")
    gsub(/DIGITREVINT/, "digitrevint")
    gsub(/DIGITREV/, "digitrev"); gsub(/DFP/, "dfp"); gsub(/VDRO/, "vdro")
    gsub(/MKCAPF/, "mkCAPF"); gsub(/MKFPERM/, "mkFPerm"); gsub(/FLIP/, "flip"); gsub(/SIZE/, "size")
    sub(/^ +$/, "")
    print
    next
}
reading {
    print ")help\";"
    reading = 0
}
