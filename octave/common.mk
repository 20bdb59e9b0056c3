# What the project's Makefile and the Octave package's have in common. Each sets FUNCTIONS.

MKOCTFILE ?= mkoctfile
CARGO ?= cargo
DROP_INS := bitrevorder digitrevorder
# On Windows, `uname -s` has the build in it, as in MINGW64_NT-10.0-22631.
SYSTEM := $(patsubst MSYS%,Windows,$(patsubst MINGW%,Windows,$(shell uname -s)))
PLATFORM := $(SYSTEM)-$(shell uname -m)

# On a Mac, mkoctfile cannot strip, and would say so.
STRIP_FLAG := $(if $(filter Darwin,$(SYSTEM)),,-s)

# A gateway finds the library beside itself. mkoctfile passes these flags through a shell.
ifeq ($(SYSTEM),Darwin)
LIBRARY := libdigitrev.dylib
LINK_FLAGS := -ldigitrev -Wl,-rpath,@loader_path
else ifeq ($(SYSTEM),Windows)
LIBRARY := digitrev.dll
LINK_FLAGS := -ldigitrev
else
LIBRARY := libdigitrev.so
LINK_FLAGS := -ldigitrev '-Wl,-rpath,\$$ORIGIN'
endif

# We need C++17. The last standard on the command line counts, and Octave may need a later one.
OCTAVES_STANDARD = $(lastword $(filter -std=%,$(foreach flags,CXX CPPFLAGS ALL_CXXFLAGS,$(shell $(MKOCTFILE) -p $(flags)))))
STANDARD = $(if $(filter-out %98 %03 %0x %11 %1y %14,$(OCTAVES_STANDARD)),,-std=gnu++17)

# Writing into a library that a running Octave has mapped would crash it.
replace = rm -f $(2) && cp $(1) $(2)

# $(call compile_oct,file,source and flags,link flags): by way of an object that we name, as mkoctfile
# would split the name of a temporary one at any space in the user's name. So would GCC's link-time
# optimisation, which some systems turn on, if TMPDIR were not relative.
compile_oct = rm -f $(1).oct && \
  CXXFLAGS="$$($(MKOCTFILE) -p CXXFLAGS) $(STANDARD) $(WARNINGS)" $(MKOCTFILE) -c $(2) -o $(1).o && \
  TMPDIR=$(dir $(1)) $(MKOCTFILE) $(STRIP_FLAG) -o $(1).oct $(1).o $(3) && rm $(1).o

# $(call add_demos,their folder,folder): `demo` and `test` take the first .m file on the path before any
# other, and that would be signal's. The OCT file outranks this one, which has only comments.
add_demos = $(foreach name,$(DROP_INS),cp $(1)/$(name).cc-tst $(2)/drop-ins/$(name).m &&) true

# $(call link_gateway,source and flags,folder): one binary beside the library, under each function's name.
# The subfolder needs its own library, as Windows looks for that only beside the OCT file.
link_gateway = $(call compile_oct,$(2)/gateway,$(1),-L$(2) $(LINK_FLAGS)) && \
  mkdir -p $(2)/drop-ins && $(call replace,$(2)/$(LIBRARY),$(2)/drop-ins/$(LIBRARY)) && \
  (for name in $(filter-out $(DROP_INS),$(FUNCTIONS)) $(DROP_INS:%=drop-ins/%); do \
    $(call replace,$(2)/gateway.oct,$(2)/$$name.oct) || exit; done) && \
  rm $(2)/gateway.oct
