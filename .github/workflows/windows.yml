name: Windows

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash # Unlike PowerShell, it stops at the first command that fails.

jobs:
  tests:
    runs-on: windows-2025
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12"
      - name: Install the libraries that the setup program ships
        run: python -m pip install -e ".[test]" --constraint installer/requirements.txt
      - run: python -m pytest -n auto
        env:
          QT_QPA_FONTDIR: C:\Windows\Fonts # Qt's offscreen platform does not find them itself.

  installer:
    runs-on: windows-2025
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12"
      - name: Install NSIS, which this image lacks
        run: choco install nsis --yes --no-progress
      - run: python -m pip install ".[installer]"
      - run: python -m installer.build
      - run: python -m installer.smoke dist/RideDesk-*-setup.exe
      - uses: actions/upload-artifact@v7
        with:
          name: RideDesk-setup
          path: dist/RideDesk-*-setup.exe
          if-no-files-found: error
