name: Container image

on:
  push:
    branches: [main]

permissions:
  contents: read
  packages: write

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: docker/login-action@v3
        with:
          registry: ghcr.io
          username: ${{ github.actor }}
          password: ${{ github.token }}
      - uses: OWNER/packwright@main
        id: image
        with:
          vars: |
            repository=ghcr.io/${{ github.repository }}
            tag=${{ github.sha }}
      - run: echo "Pushed $DIGEST"
        env:
          DIGEST: ${{ fromJSON(steps.image.outputs.artifacts)['docker.web'].digest }}
