# This workflow has not run yet. See docs/desktop.md.
name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    name: Every check, on Debian
    runs-on: ubuntu-24.04
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run

  desktop:
    name: Tests, real Electron and the installer, on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm test
      - run: npm run build
      - run: node node_modules/electron/install.js

      - name: Smoke test
        if: runner.os != 'Linux'
        run: npx playwright test electron.spec
      - name: Smoke test, with a screen and a window manager
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -qq -y xvfb openbox xdotool
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
          xvfb-run -a -s '-screen 0 1280x720x24' sh -c 'openbox & npx playwright test electron.spec'

      - run: npx electron-builder --publish never
        env:
          # There is no certificate to leak, and the Mac app needs its ad hoc signature.
          CSC_FOR_PULL_REQUEST: true
      - if: runner.os == 'macOS'
        run: codesign --verify --deep --strict release/mac*/Leeway.app
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results-${{ runner.os }}
          path: test-results
