AM_CPPFLAGS = -I$(srcdir)/lib -DNSAP_VERSION='"$(VERSION)"' $(CARES_CFLAGS)
AM_CXXFLAGS = -ffunction-sections -fdata-sections -Wall -Wextra -Wpedantic -Wshadow
AM_LDFLAGS = $(TOOL_LDFLAGS)
ARFLAGS = cr
LDADD = libnsap.a $(CARES_LIBS)

noinst_LIBRARIES = libnsap.a
libnsap_a_SOURCES =
unit_tests_SOURCES = tests/unit/main.cpp tests/unit/testing.h
include lib/sources.am

bin_PROGRAMS = nsapfmt nsap2ptr ptr2nsap nsaplookup nsapzone netlookup
nsapfmt_SOURCES = tools/nsapfmt.cpp
nsap2ptr_SOURCES = tools/nsap2ptr.cpp
ptr2nsap_SOURCES = tools/ptr2nsap.cpp
nsaplookup_SOURCES = tools/nsaplookup.cpp
nsapzone_SOURCES = tools/nsapzone.cpp
netlookup_SOURCES = tools/netlookup.cpp

dist_man_MANS = man/nsapfmt.1 man/nsap2ptr.1 man/ptr2nsap.1 man/nsaplookup.1 man/nsapzone.1 \
	man/netlookup.1 man/nsap.7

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

fuzz_targets = fuzz-address fuzz-config fuzz-free_text fuzz-master_file fuzz-reply \
	fuzz-reverse_name fuzz-table
check_PROGRAMS = unit-tests $(fuzz_targets)
fuzz_address_SOURCES = tests/fuzz/address.cpp tests/fuzz/replay.cpp
fuzz_config_SOURCES = tests/fuzz/config.cpp tests/fuzz/replay.cpp
fuzz_free_text_SOURCES = tests/fuzz/free_text.cpp tests/fuzz/replay.cpp
fuzz_master_file_SOURCES = tests/fuzz/master_file.cpp tests/fuzz/replay.cpp
fuzz_reply_SOURCES = tests/fuzz/reply.cpp tests/fuzz/replay.cpp
fuzz_reverse_name_SOURCES = tests/fuzz/reverse_name.cpp tests/fuzz/replay.cpp
fuzz_table_SOURCES = tests/fuzz/table.cpp tests/fuzz/replay.cpp

TESTS = unit-tests
check-local: $(check_PROGRAMS)
	for target in $(fuzz_targets); do \
	    ./$$target $(srcdir)/tests/fuzz/seeds/$${target#fuzz-} || exit; \
	done
	NSAP_BIN=. $(PYTHON) $(srcdir)/tests/cli/run.py

EXTRA_DIST = CMakeLists.txt CONTRIBUTING.md LICENSE README.md docs examples packaging scripts \
	tests/CMakeLists.txt tests/bench tests/cli tests/packaging tests/support tests/fuzz/entry.cpp \
	tests/fuzz/fuzz.h tests/fuzz/seeds
