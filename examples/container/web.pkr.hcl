# A web server in a container. Without a registry: packwright build -except=push .

variable "repository" {
  type    = string
  default = "web"
}

variable "tag" {
  type    = string
  default = "latest"
}

source "docker" "web" {
  image   = "debian:12-slim"
  commit  = true
  changes = ["EXPOSE 80", "CMD [\"nginx\", \"-g\", \"daemon off;\"]"]
}

build {
  sources = ["source.docker.web"]

  provisioner "shell" {
    env    = { DEBIAN_FRONTEND = "noninteractive" }
    inline = ["apt-get update", "apt-get install -y --no-install-recommends nginx"]
  }

  provisioner "file" {
    content     = "<h1>Version ${var.tag}</h1>\n"
    destination = "/var/www/html/index.html"
  }

  post-processors {
    post-processor "docker-tag" {
      # Docker takes only lower case, and the name of a GitHub owner or repository may have capitals.
      repository = lower(var.repository)
      tags       = [var.tag]
    }

    post-processor "docker-push" {
      name = "push"
    }
  }
}
