# Untried: no tag has run it yet.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The C runtime is linked in, so that the file runs on a Windows without Visual C++.
          - { os: windows-latest, target: x86_64-pc-windows-msvc, ending: .exe, name: windows, flags: -C target-feature=+crt-static }
          - { os: macos-latest, target: aarch64-apple-darwin, name: macos }
          # The file needs the C library of this runner, 2.39, or a later one.
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-gnu, name: linux }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      RUSTFLAGS: ${{ matrix.flags }}
      BINARY: tamrin-${{ matrix.name }}${{ matrix.ending }}
    steps:
      # Templates and exercises are embedded, so every system must get the same bytes.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - run: rustup default stable && rustup target add ${{ matrix.target }}
      - run: cargo test --locked --target ${{ matrix.target }}
      - run: cargo build --release --locked --target ${{ matrix.target }}
      - run: cp target/${{ matrix.target }}/release/tamrin${{ matrix.ending }} "$BINARY"
      - run: '"./$BINARY" build exercises -o build'
      - run: '"./$BINARY" licences > "licences-${{ matrix.name }}.txt"'
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: |
            ${{ env.BINARY }}
            licences-${{ matrix.name }}.txt

  publish:
    needs: build
    # The draft gets the systems that passed.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: release
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" release/* --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
