# Builds the library into $(OUT). `make TAMRIN=tamrin` uses an installed program.
OUT ?= build
BUILT := target/release/tamrin
TAMRIN ?= $(BUILT)

SOURCES := $(wildcard exercises/*.yaml exercises/*/*.yaml)
STEMS := $(SOURCES:exercises/%.yaml=$(OUT)/%)

.PHONY: all test clean
all: $(STEMS:=.blank.pdf) $(STEMS:=.key.pdf)

# One run makes both PDFs, and lists the files that they come from.
$(OUT)/%.blank.pdf $(OUT)/%.key.pdf: exercises/%.yaml $(filter $(BUILT),$(TAMRIN))
	$(TAMRIN) build $< -o $(@D) --deps $(OUT)/$*.d

$(BUILT): Cargo.toml Cargo.lock $(shell find src templates fonts -type f 2>/dev/null)
	cargo build --release --locked
	touch $@

test:
	cargo test

clean:
	rm -rf $(OUT)

-include $(STEMS:=.d)
