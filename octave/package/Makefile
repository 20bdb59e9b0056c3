# Run by `pkg install`, in the package's src folder.

include common.mk

OCTAVE_CONFIG ?= octave-config
OUT := ../inst/$(shell $(OCTAVE_CONFIG) -p CANONICAL_HOST_TYPE)-$(shell $(OCTAVE_CONFIG) -p API_VERSION)

# A later Octave may not compile precedence.cc. If this one does, post_install.m tries the result.
# `pkg install -verbose` shows the errors, which go to the standard output.
all: $(OUT)/$(LIBRARY)
	$(call mkoct,$(OUT)) -c gateway.cc -Ilibrary/include -o gateway.o
	$(call link_oct,gateway.o no_precedence.cc,$(OUT),$(FUNCTIONS))
	cp -R +__digitrev__ $(OUT)
	($(call link_oct,gateway.o precedence.cc,$(OUT),untried)) 2>&1 || true

$(OUT)/$(LIBRARY):
	CARGO='$(CARGO)' sh library.sh $(PLATFORM) $(LIBRARY) $(OUT)

.PHONY: all
