# Needs nothing but Node: writes a file, packs it, and records it in manifest.json.

variable "greeting" {
  type    = string
  default = "Hello from Packwright"
}

source "file" "hello" {
  content = "${var.greeting}, at ${timestamp()}\n"
  target  = "output/hello.txt"
}

build {
  sources = ["source.file.hello"]

  post-processors {
    post-processor "compress" {
      output = "output/hello.tar.gz"
    }

    post-processor "manifest" {
      output = "manifest.json"
    }
  }
}
