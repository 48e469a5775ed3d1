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
      matrix:
        include:
          # The C runtime is linked in, so that the file runs on a Windows without Visual C++.
          - { os: windows-latest, target: x86_64-pc-windows-msvc, ending: .exe, name: windows, flags: -C target-feature=+crt-static }
          - { os: macos-latest, target: aarch64-apple-darwin, name: macos }
          - { os: ubuntu-22.04, target: x86_64-unknown-linux-gnu, name: linux }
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
      - run: cargo build --release --locked --target ${{ matrix.target }}
      - run: cp target/${{ matrix.target }}/release/tamrin${{ matrix.ending }} "$BINARY"
      - run: '"./$BINARY" build exercises -o build'
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: ${{ env.BINARY }}

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: release
          merge-multiple: true
      - run: tar -czf release/licences.tar.gz LICENSE fonts/README.md fonts/*.txt
      - run: gh release create "$GITHUB_REF_NAME" release/* --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
