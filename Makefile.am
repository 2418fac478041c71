AM_CPPFLAGS = -I$(srcdir)/lib -DNSAP_VERSION='"$(VERSION)"' $(CARES_CFLAGS) $(YAML_CFLAGS) \
	$(EDIT_CFLAGS)
AM_CXXFLAGS = -ffunction-sections -fdata-sections -Wall -Wextra -Wpedantic -Wshadow \
	$(HARDENING_FLAGS)
AM_LDFLAGS = $(TOOL_LDFLAGS)
ARFLAGS = cr
LDADD = libnsap.a $(CARES_LIBS) $(YAML_LIBS)

noinst_LIBRARIES = libnsap.a
libnsap_a_SOURCES =
unit_tests_SOURCES = tests/unit/main.cpp tests/unit/testing.h
include lib/sources.am

bin_PROGRAMS = nsapfmt nsap2ptr ptr2nsap nsaplookup nsapzone netlookup
include tools/nsapfmt/sources.am
include tools/nsap2ptr/sources.am
include tools/ptr2nsap/sources.am
include tools/nsaplookup/sources.am
include tools/nsapzone/sources.am
include tools/netlookup/sources.am

dist_man_MANS = man/nsapfmt.1 man/nsap2ptr.1 man/ptr2nsap.1 man/nsaplookup.1 man/nsapzone.1 \
	man/netlookup.1 man/nsap-hosts.5 man/nsap.7

dist_doc_DATA = docs/debugging.md docs/installing.md docs/reliability.md docs/reverse-zones.md
nobase_dist_doc_DATA = examples/capture.txt examples/database.txt examples/example.zone \
	examples/hostnames.txt examples/hosts.txt examples/plan.csv \
	examples/trace.txt \
	examples/clnp/atn.txt examples/clnp/gateway.cfg examples/clnp/ncl.txt \
	examples/clnp/nodes.txt examples/clnp/tarp.txt examples/clnp/tl1.txt \
	examples/configs/core1.cfg examples/configs/core2.cfg examples/configs/edge1.conf

bashdir = $(datadir)/bash-completion/completions
dist_bash_DATA = completions/bash/nsapfmt completions/bash/nsap2ptr completions/bash/ptr2nsap \
	completions/bash/nsaplookup completions/bash/nsapzone completions/bash/netlookup
fishdir = $(datadir)/fish/vendor_completions.d
dist_fish_DATA = completions/fish/nsapfmt.fish completions/fish/nsap2ptr.fish \
	completions/fish/ptr2nsap.fish completions/fish/nsaplookup.fish \
	completions/fish/nsapzone.fish completions/fish/netlookup.fish
zshdir = $(datadir)/zsh/site-functions
dist_zsh_DATA = completions/zsh/_nsapfmt completions/zsh/_nsap2ptr completions/zsh/_ptr2nsap \
	completions/zsh/_nsaplookup completions/zsh/_nsapzone completions/zsh/_netlookup

include tests/fuzz/sources.am
check_PROGRAMS = unit-tests fuzz-targets

TESTS = unit-tests
# "make check CLI_TESTS=test_zones" runs that module of the tool tests, and not all.
check-local: $(check_PROGRAMS)
	./fuzz-targets $(srcdir)/tests/fuzz/seeds
	NSAP_BIN=. $(PYTHON) $(srcdir)/tests/cli/run.py $(CLI_TESTS)

EXTRA_DIST = CMakeLists.txt CONTRIBUTING.md LICENSE README.md docs packaging scripts \
	tests/CMakeLists.txt tests/bench tests/cli tests/packaging tests/support tests/fuzz/entry.cpp \
	tests/fuzz/dictionaries tests/fuzz/seeds
