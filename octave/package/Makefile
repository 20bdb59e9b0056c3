# Run by `pkg install`, in the package's src folder.

include common.mk

OCTAVE_CONFIG ?= octave-config
OUT := ../inst/$(shell $(OCTAVE_CONFIG) -p CANONICAL_HOST_TYPE)-$(shell $(OCTAVE_CONFIG) -p API_VERSION)

all: $(OUT)/$(LIBRARY)
	$(call link_oct,gateway.cc precedence.cc -Ilibrary/include,$(OUT),$(FUNCTIONS) __digitrev_autoload__)
	cp -R +__digitrev__ $(OUT)

$(OUT)/$(LIBRARY):
	CARGO='$(CARGO)' sh library.sh $(PLATFORM) $(LIBRARY) $(OUT)

.PHONY: all
