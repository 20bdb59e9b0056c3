# Run by `pkg install`, in the package's src folder.

include common.mk

OCTAVE_CONFIG ?= octave-config
OUT := ../inst/$(shell $(OCTAVE_CONFIG) -p CANONICAL_HOST_TYPE)-$(shell $(OCTAVE_CONFIG) -p API_VERSION)

all: $(OUT)/$(LIBRARY)
	$(call build_oct,gateway.cc,-Ilibrary/include,$(OUT))
	cp -R +__digitrev__ $(OUT)

$(OUT)/$(LIBRARY):
	CARGO='$(CARGO)' sh library.sh $(PLATFORM) $(LIBRARY) $(OUT)

.PHONY: all
