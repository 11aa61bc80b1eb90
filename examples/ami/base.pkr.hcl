# An up-to-date Ubuntu AMI in two regions.

variable "region" {
  type    = string
  default = "us-east-1"
}

variable "copy_to" {
  type    = list(string)
  default = ["eu-west-1"]
}

source "amazon-ebs" "base" {
  region        = var.region
  instance_type = "t3.micro"
  ssh_username  = "ubuntu"
  ami_name      = "base-${formatdate("YYYYMMDD-hhmmss", timestamp())}"
  ami_regions   = var.copy_to
  tags          = { Source = "{{ .SourceAMIName }}" }

  source_ami_filter {
    owners      = ["099720109477"] # Canonical
    most_recent = true
    filters     = { name = "ubuntu/images/hvm-ssd-gp3/ubuntu-noble-24.04-amd64-server-*" }
  }
}

build {
  sources = ["source.amazon-ebs.base"]

  provisioner "shell" {
    inline = [
      "cloud-init status --wait",
      "sudo apt-get update",
      "sudo DEBIAN_FRONTEND=noninteractive apt-get upgrade -y",
    ]
  }
}
