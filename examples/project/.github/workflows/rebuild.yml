name: Rebuild images

on:
  push:
    branches: [main]
  schedule:
    - cron: '17 3 * * *'

permissions:
  contents: read
  packages: write

concurrency: images

env:
  IMAGE_VARS: |
    registry=ghcr.io/${{ github.repository }}
    commit=${{ github.sha }}

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      stages: ${{ steps.plan.outputs.stages }}
    steps:
      - uses: actions/checkout@v5
      - uses: docker/login-action@v3
        with:
          registry: ghcr.io
          username: ${{ github.actor }}
          password: ${{ github.token }}
      - uses: OWNER/packwright@main
        id: plan
        with:
          command: plan
          template: packwright.hcl
          vars: ${{ env.IMAGE_VARS }}
          max-age: 7d

  # A workflow cannot add jobs, so it has one for each level of the project. A stage with nothing to build is passed over.
  first-stage:
    needs: plan
    if: ${{ fromJSON(needs.plan.outputs.stages)[0] }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        build: ${{ fromJSON(needs.plan.outputs.stages)[0] }}
    steps:
      - uses: actions/checkout@v5
      - uses: docker/login-action@v3
        with:
          registry: ghcr.io
          username: ${{ github.actor }}
          password: ${{ github.token }}
      - uses: OWNER/packwright@main
        with:
          template: packwright.hcl
          only: ${{ matrix.build }}
          vars: ${{ env.IMAGE_VARS }}
          skip-unchanged: true
          max-age: 7d

  second-stage:
    needs: [plan, first-stage]
    if: ${{ fromJSON(needs.plan.outputs.stages)[1] }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        build: ${{ fromJSON(needs.plan.outputs.stages)[1] }}
    steps:
      - uses: actions/checkout@v5
      - uses: docker/login-action@v3
        with:
          registry: ghcr.io
          username: ${{ github.actor }}
          password: ${{ github.token }}
      - uses: OWNER/packwright@main
        with:
          template: packwright.hcl
          only: ${{ matrix.build }}
          vars: ${{ env.IMAGE_VARS }}
          skip-unchanged: true
          max-age: 7d

  collect:
    needs: [first-stage, second-stage]
    if: ${{ !cancelled() && needs.first-stage.result != 'skipped' }}
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/packwright@main
        id: images
        with:
          command: collect
      - run: jq . "$MANIFEST"
        env:
          MANIFEST: ${{ steps.images.outputs.manifest-path }}
