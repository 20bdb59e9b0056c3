# Run by `pkg install`, in the package's src folder.

include common.mk

FUNCTIONS := $(basename $(notdir $(wildcard ../inst/*.cc-tst)))
# A user can do nothing about a warning, and newer compilers find some in Octave's own headers.
WARNINGS := -w
OCTAVE_CONFIG ?= octave-config
OUT := ../inst/$(shell $(OCTAVE_CONFIG) -p CANONICAL_HOST_TYPE)-$(shell $(OCTAVE_CONFIG) -p API_VERSION)

# A later Octave may not compile watch.cc, which post_install.m then reports. `pkg install -verbose`
# shows the errors, which go to the standard output.
all: $(OUT)/$(LIBRARY)
	$(call link_gateway,gateway.cc -Ilibrary/include,$(OUT))
	$(call add_demos,../inst,$(OUT))
	($(call compile_oct,$(OUT)/__digitrev_watch__,watch/watch.cc)) 2>&1 || true

$(OUT)/$(LIBRARY):
	CARGO='$(CARGO)' sh library.sh $(PLATFORM) $(LIBRARY) $(OUT)

.PHONY: all
