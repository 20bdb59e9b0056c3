# Run by `pkg install`, in the package's src folder.

include common.mk

OCTAVE_CONFIG ?= octave-config
OUT := ../inst/$(shell $(OCTAVE_CONFIG) -p CANONICAL_HOST_TYPE)-$(shell $(OCTAVE_CONFIG) -p API_VERSION)
PREBUILT := library/prebuilt/$(PLATFORM)/$(LIBRARY)

all: $(OUT)/$(LIBRARY)
	$(call build_oct,gateway.cc,-Ilibrary/include,$(OUT))

# The prebuilt library will not do on another platform, or with an older C library.
$(OUT)/$(LIBRARY):
	mkdir -p $(OUT)
	@if [ -f $(PREBUILT) ] && ! ldd $(PREBUILT) 2>&1 | grep -q '\.so.*not found'; then \
	  cp $(PREBUILT) $@; \
	elif command -v $(CARGO) >/dev/null; then \
	  (cd library && $(CARGO) build --release --locked --target-dir target) && \
	  cp library/target/release/$(LIBRARY) $@; \
	else \
	  echo "digitrev: this package has no library prebuilt for this system ($(PLATFORM))."; \
	  echo "Install Rust from https://rustup.rs, and run pkg install again."; \
	  exit 1; \
	fi

.PHONY: all
