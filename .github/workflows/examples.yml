name: Examples

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  examples:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: ./
        with:
          command: fmt validate
          template: examples/*
          strict: true
      - uses: ./
        with:
          working-directory: examples/hello
      - uses: ./
        id: container
        with:
          working-directory: examples/container
          except: push
      - run: docker run --rm "$IMAGE" nginx -t
        env:
          IMAGE: ${{ fromJSON(steps.container.outputs.artifacts)['docker.web'].tags[0] }}
