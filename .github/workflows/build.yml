name: Test and package
on: [push, pull_request]
permissions:
  contents: read
jobs:
  full:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    # The desktop tests are written for Debian 12's GNOME, Plasma and Chromium.
    container:
      image: node:22-bookworm
      # The tests of a full disk mount a small one, and Chromium needs more shared memory than Docker's 64 MB.
      options: --init --privileged --shm-size=2g
    steps:
      - uses: actions/checkout@v4
      - name: Let the install test clone the checkout
        run: git config --system --add safe.directory '*'
      - run: npm ci
      - name: Fetch the official Electron
        run: node node_modules/electron/install.js
      - run: npm test -- full
      - uses: actions/upload-artifact@v4
        if: ${{ failure() }}
        with:
          name: test-results
          path: test-results
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, ubuntu-22.04, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Fetch the official Electron
        run: node node_modules/electron/install.js
      - run: npm test
      - name: Self-test from the checkout
        if: ${{ !cancelled() && runner.os == 'Windows' }}
        run: |
          npm run build
          node dist/cli.cjs doctor --self-test
      - run: npm run package
        if: ${{ !cancelled() }}
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - name: Install the app
        id: install
        if: ${{ !cancelled() && runner.os == 'Windows' }}
        run: |
          New-Item -ItemType Directory -Force "$env:LOCALAPPDATA\Microsoft\WindowsApps" | Out-Null
          $setup = Start-Process (Get-Item 'release\*Setup*.exe').FullName /S -Wait -PassThru
          exit $setup.ExitCode
      - name: Self-test from the installed app
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: '& "$env:LOCALAPPDATA\Microsoft\WindowsApps\blitsnip.cmd" doctor --self-test'
      - name: JPEG from the installed app, with the runtime that it carries
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: |
          Get-Item "$env:LOCALAPPDATA\Programs\blitsnip\resources\node_modules\@napi-rs\image-win32-x64-msvc\vcruntime140.dll"
          & "$env:LOCALAPPDATA\Microsoft\WindowsApps\blitsnip.cmd" capture -o "$env:RUNNER_TEMP\screen.jpg"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: blitsnip-${{ matrix.os }}
          path: |
            release/*.exe
            release/*.AppImage
            release/*.deb
            release/*.dmg
