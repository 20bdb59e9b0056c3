# docs/development.md describes each target.
# Every path here is relative, so that the checkout's own may contain spaces.

include octave/common.mk

OCTAVE ?= octave-cli
MATLAB ?= matlab
RUN_OCTAVE := $(OCTAVE) --norc --quiet --no-history
# `make lint` adds -Werror; a user's newer compiler must not fail the build with a new warning.
WARNINGS := -Wall -Wextra
HEADERS := $(wildcard include/*.h)
HELP := $(wildcard matlab/functions/*.m)
FUNCTIONS := $(HELP:matlab/functions/%.m=%)
IDENTIFY_HELPERS := $(wildcard matlab/private/identify_*.m)
EXAMPLES := $(wildcard examples/*.m)
PACKAGE_FILES := $(wildcard $(addprefix octave/package/,PKG_ADD __digitrev_not_loaded__.m *-tst))
MEX_SOURCES := $(wildcard matlab/gateway/*.c)

.PHONY: all octave mex demo headers clean dist install release FORCE
.PHONY: lint test test-all test-sanitizers test-avx512 test-oldest-rust cross test-release test-octaves test-matlab bench
.DELETE_ON_ERROR:
.SECONDARY:

# ---- Building

all: octave

octave: $(addprefix target/octave/,digitrev.oct drop-ins/$(LIBRARY) __digitrev_watch__.oct PKG_ADD digitrev_identify.m digitrev_examples.m)

mex: $(addprefix target/mex/,$(FUNCTIONS:=.mex) dfp.m digitrev_identify.m)

demo: octave | needs-signal
	$(RUN_OCTAVE) scripts/demo.m

headers:
	DIGITREV_WRITE_HEADERS=1 $(CARGO) test --test headers

clean:
	rm -rf target

# ---- Packaging

dist: target/help/digitrev_help.h | needs-rust needs-archives
	rm -rf target/prebuilt-here target/dist
	CARGO='$(CARGO)' release/local.sh target/prebuilt-here $(PLATFORM) $(LIBRARY)
	release/package.sh target/prebuilt-here target/dist -$(PLATFORM)

install: dist | needs-octave
	$(RUN_OCTAVE) --eval "pkg install $(PKG_FLAGS) $$(echo target/dist/*.tar.gz)"

release: target/help/digitrev_help.h | needs-cross needs-archives
	rm -rf target/prebuilt target/release-archives
	release/build.sh target/prebuilt
	release/package.sh target/prebuilt target/release-archives

# ---- Checking

lint: target/help/digitrev_help.h | needs-lint
	scripts/lint.sh

test: octave mex | needs-signal
	OCTAVE='$(OCTAVE)' tests/run.sh quick

test-all: octave mex dist | needs-signal needs-test-all
	OCTAVE='$(OCTAVE)' tests/run.sh all

test-sanitizers: | needs-pinned-rust
	tests/sanitizers/run.sh

test-avx512: | needs-rust
	tests/avx512.sh

# Cargo.toml names it, and the README must agree.
test-oldest-rust: | needs-oldest-rust
	grep -q "Rust.* $$(target/oldest-rust/bin/rustc -V | grep -o '1\.[0-9]*' | head -n 1) or later" README.md
	RUSTC=target/oldest-rust/bin/rustc target/oldest-rust/bin/cargo check --locked --all-targets --target-dir target/oldest-rust/build

cross: target/help/digitrev_help.h | needs-rust needs-octave needs-cross needs-emulators
	tests/cross.sh

test-release: release | needs-rust needs-octave needs-emulators needs-test-release
	tests/release/run.sh

test-octaves: release | needs-emulators
	tests/release/octaves.sh

test-matlab:
	$(MATLAB) -batch "addpath([pwd '/matlab'], [pwd '/tests/m']); run_suite(digitrev_install(), 'mex')"

bench: octave | needs-signal needs-bench
	OCTAVE='$(OCTAVE)' benches/run.sh

# ---- Tools and files

# One at a time, because apt takes a lock.
.NOTPARALLEL:
needs-%: FORCE
	@scripts/needs.sh $*

# Cargo knows when the library is out of date, and leaves the file alone otherwise.
target/release/$(LIBRARY): FORCE | needs-rust
	$(CARGO) build --release --target-dir target

target/%/$(LIBRARY): target/release/$(LIBRARY)
	mkdir -p $(@D)
	$(call replace,$<,$@)

# Octave looks for a demo in the function's own file.
target/%/digitrev_identify.m: matlab/digitrev_identify.m octave/package/digitrev_identify.demo $(IDENTIFY_HELPERS) $(EXAMPLES)
	rm -rf $(@D)/private/identify_* $(@D)/+digitrev_examples
	mkdir -p $(@D)/private $(@D)/+digitrev_examples
	cp $(IDENTIFY_HELPERS) $(@D)/private
	cp $(EXAMPLES) $(@D)/+digitrev_examples
	cat $(wordlist 1,2,$^) > $@

target/help/digitrev_help.h: octave/help.awk $(HELP)
	mkdir -p $(@D)
	awk -f $^ > $@

target/octave/digitrev_examples.m: octave/examples_help.awk examples/Contents.m
	mkdir -p $(@D)
	awk -f $^ > $@

target/octave/digitrev.oct: octave/gateway.cc $(wildcard octave/*.h) $(HEADERS) target/help/digitrev_help.h \
    | target/octave/$(LIBRARY) needs-octave
	$(call link_gateway,$< -Iinclude -Itarget/help,$(@D))

target/octave/__digitrev_watch__.oct: $(wildcard octave/watch/*) | target/octave/$(LIBRARY) needs-octave
	$(call compile_oct,$(basename $@),octave/watch/watch.cc)

target/octave/PKG_ADD: $(PACKAGE_FILES)
	mkdir -p $(@D)/drop-ins
	cp $(PACKAGE_FILES) $(@D)
	$(call add_demos,octave/package,$(@D))

target/mex/%.mex: $(MEX_SOURCES) matlab/gateway/gateway.h $(HEADERS) | target/mex/$(LIBRARY) needs-octave
	@echo "mkoctfile --mex -R2018a $@"
	@rm -f $@
	@TMPDIR=$(@D) CFLAGS="$$($(MKOCTFILE) -p CFLAGS) $(WARNINGS)" $(MKOCTFILE) --mex -R2018a -o $@ \
	  -Iinclude -DFUNCTION=$$(echo $* | tr a-z A-Z) $(MEX_SOURCES) -L$(@D) $(LINK_FLAGS)

target/mex/dfp.m: $(HELP) matlab/functions/private/not_built.m
	mkdir -p $(@D)
	cp -R matlab/functions/. $(@D)
