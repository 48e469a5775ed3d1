TAMRIN ?= cargo run --release --quiet --

.PHONY: all test clean
all:
	$(TAMRIN) build exercises -o build

test:
	cargo test

clean:
	rm -rf build
