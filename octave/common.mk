# What the project's Makefile and the Octave package's have in common.

MKOCTFILE ?= mkoctfile
CARGO ?= cargo
FUNCTIONS := bitrevorder digitrevorder digitrev dfp vdro mkCAPF mkFPerm
PLATFORM := $(shell uname -s)-$(shell uname -m)

# A gateway finds the library beside itself. mkoctfile passes these flags through a shell.
ifneq (,$(filter Darwin-%,$(PLATFORM)))
LIBRARY := libdigitrev.dylib
LINK_FLAGS := -ldigitrev -Wl,-rpath,@loader_path
else ifneq (,$(filter MINGW% MSYS%,$(PLATFORM)))
LIBRARY := digitrev.dll
LINK_FLAGS := -ldigitrev
else
LIBRARY := libdigitrev.so
# Without the padding, valgrind reports the loader's word-wise reading of so short a string.
LINK_FLAGS := -ldigitrev '-Wl,-rpath,\$$ORIGIN/./././././././././././././././.'
endif

# Writing into a library that a running Octave has mapped would crash it.
replace = rm -f $(2) && cp $(1) $(2)

# $(call build_oct,gateway source,include flags,folder): one binary, under each function's name.
define build_oct
CXXFLAGS="$$($(MKOCTFILE) -p CXXFLAGS) -std=gnu++17 $(WARNINGS)" \
  $(MKOCTFILE) -s -o $(3)/gateway.oct $(1) $(2) -L$(3) $(LINK_FLAGS)
for name in $(FUNCTIONS); do $(call replace,$(3)/gateway.oct,$(3)/$$name.oct) || exit; done
rm $(3)/gateway.oct
endef
