package main

import (
	"time"

	"github.com/hashicorp/packer-plugin-sdk/packer"
	"github.com/hashicorp/packer-plugin-sdk/sdk-internals/communicator/winrm"
)

// connectWinRM gives the SDK's own WinRM communicator. The SDK's connect step is left out, since it sleeps for five seconds.
func connectWinRM(port int) (packer.Communicator, error) {
	return winrm.New(&winrm.Config{
		Host: "127.0.0.1", Port: port, Username: "builder", Password: "winrm-password", Timeout: time.Minute,
	})
}
