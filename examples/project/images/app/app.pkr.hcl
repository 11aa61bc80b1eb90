variable "from" {
  type = string
}

variable "repository" {
  type = string
}

variable "content" {
  description = "The folder with the files to serve."
  type        = string
}

variable "port" {
  type = number
}

variable "commit" {
  type = string
}

source "docker" "main" {
  image  = var.from
  commit = true
  changes = [
    "EXPOSE ${var.port}",
    "ENTRYPOINT [\"httpd\", \"-f\", \"-h\", \"/srv\", \"-p\", \"${var.port}\"]",
    "LABEL org.opencontainers.image.revision=${var.commit}",
  ]
}

build {
  sources = ["source.docker.main"]

  provisioner "file" {
    source      = "${var.content}/"
    destination = "/srv"
  }

  post-processors {
    post-processor "docker-tag" {
      repository = var.repository
      tags       = ["latest"]
    }

    post-processor "docker-push" {}
  }
}
