# What the project's Makefile and the Octave package's have in common.

MKOCTFILE ?= mkoctfile
CARGO ?= cargo
FUNCTIONS := bitrevorder digitrevorder digitrev digitrevint dfp vdro mkCAPF mkFPerm
# On Windows, `uname -s` has the build in it, as in MINGW64_NT-10.0-22631.
SYSTEM := $(patsubst MSYS%,Windows,$(patsubst MINGW%,Windows,$(shell uname -s)))
PLATFORM := $(SYSTEM)-$(shell uname -m)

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

# Writing into a library that a running Octave has mapped would crash it.
replace = rm -f $(2) && cp $(1) $(2)

# $(call build_oct,gateway source,include flags,folder): one binary, under each function's name.
# mkoctfile splits the names of its temporary files at spaces, which TMPDIR may have.
define build_oct
TMPDIR=$(3) CXXFLAGS="$$($(MKOCTFILE) -p CXXFLAGS) -std=gnu++17 $(WARNINGS)" \
  $(MKOCTFILE) -s -o $(3)/gateway.oct $(1) $(2) -L$(3) $(LINK_FLAGS)
for name in $(FUNCTIONS); do $(call replace,$(3)/gateway.oct,$(3)/$$name.oct) || exit; done
rm $(3)/gateway.oct
endef
