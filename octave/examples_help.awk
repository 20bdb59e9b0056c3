# Writes digitrev_examples.m from examples/Contents.m. Octave has no help for a namespace, and any file
# of the same name hides the namespace from an expression. So this class passes each call on to it.
{ help = help "  " $0 "\n" }
$3 == "-" {
    methods = methods "    function varargout = " $2 " (varargin)\n" \
        "      [varargout{1:nargout}] = feval (\"digitrev_examples." $2 "\", varargin{:});\n    end\n"
}
END { printf "classdef digitrev_examples\n%s\n  methods (Static)\n%s  end\nend\n", help, methods }
