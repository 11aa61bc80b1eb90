variable "from" {
  type = string
}

variable "repository" {
  type = string
}

source "docker" "main" {
  image  = var.from
  commit = true
}

build {
  sources = ["source.docker.main"]

  provisioner "shell" {
    script = "${path.root}/setup.sh"
  }

  post-processors {
    post-processor "docker-tag" {
      repository = var.repository
      tags       = ["latest"]
    }

    post-processor "docker-push" {}
  }
}
