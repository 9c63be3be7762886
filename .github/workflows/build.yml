name: Test and package
on: [push, pull_request]
permissions:
  contents: read
jobs:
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
