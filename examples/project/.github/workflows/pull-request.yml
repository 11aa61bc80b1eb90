name: Check images

on: pull_request

permissions:
  contents: read
  packages: read

jobs:
  plan:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      # The plan asks the registry whether the pushed images are still there.
      - uses: docker/login-action@v3
        with:
          registry: ghcr.io
          username: ${{ github.actor }}
          password: ${{ github.token }}
      - uses: OWNER/packwright@main
        with:
          command: fmt validate plan
          template: packwright.hcl
          vars: registry=ghcr.io/${{ github.repository }}
          max-age: 7d
